import { DEFAULT_PACKING, QUESTIONS, TABLES } from '../../engine/packing/setup.ts';
import { savedTopics } from '../savedTopics.ts';

export const packingTopics = savedTopics({
  id: 'packing',
  title: 'Packing',
  questions: QUESTIONS,
  tables: TABLES,
  defaults: DEFAULT_PACKING,
});
