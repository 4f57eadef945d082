import { DEFAULT_MEDIA, QUESTIONS, TABLES } from '../../present/media/setup.ts';
import { savedTopics } from '../topics/saved.ts';

export const mediaTopics = savedTopics({
  id: 'media',
  title: 'Media machines',
  questions: QUESTIONS,
  tables: TABLES,
  defaults: DEFAULT_MEDIA,
});
