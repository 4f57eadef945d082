import { WITH_NEW_PROGRAM } from '../../present/packing/setup.ts';
import { engineFor } from '../../worker/client.ts';
import { createTopics, TopicsPage } from '../topics/TopicsPage.tsx';
import { onEntering, onExample } from './following.ts';
import { packingTopics } from './saved.ts';

const askEngine = engineFor('packing');
const topics = createTopics(packingTopics, {
  askTurn: (setup) => askEngine('packingTurn', setup),
  withNewProgram: WITH_NEW_PROGRAM,
  onEntering,
  onExample,
  hasCode: true,
  subjects: ['method'],
  unlisted: { layout: ['statements', 'widths', 'merges', 'cover'] },
});

export const { clock } = topics;

export default function PackingPage() {
  return <TopicsPage topics={topics} />;
}
