import { DEFAULT_MEDIA, QUESTIONS, TABLES } from '../../engine/media/setup.ts';
import { savedTopics } from '../savedTopics.ts';

export const mediaTopics = savedTopics({
  id: 'media',
  title: 'Media machines',
  questions: QUESTIONS,
  tables: TABLES,
  defaults: DEFAULT_MEDIA,
});
