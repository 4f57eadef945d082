import { engineFor } from '../../worker/client.ts';
import { createTopics, TopicsPage } from '../TopicsPage.tsx';
import { packingTopics } from './saved.ts';

const askEngine = engineFor('packing');
const topics = createTopics(packingTopics, {
  viewOf: (setup) => askEngine('packingView', setup),
  subjects: ['method'],
  unlisted: { layout: ['statements', 'widths', 'merges', 'cover'] },
});

export const { clock } = topics;

export default function PackingPage() {
  return <TopicsPage topics={topics} />;
}
