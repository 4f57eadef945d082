import { DEFAULT_PACKING, QUESTIONS, TABLES } from '../../present/packing/setup.ts';
import { savedTopics } from '../topics/saved.ts';

export const packingTopics = savedTopics({
  id: 'packing',
  title: 'Narrow values',
  questions: QUESTIONS,
  tables: TABLES,
  defaults: DEFAULT_PACKING,
});
