import { engineFor } from '../../worker/client.ts';
import { createTopics, TopicsPage } from '../topics/TopicsPage.tsx';
import { mediaTopics } from './saved.ts';

const askEngine = engineFor('media');
const topics = createTopics(mediaTopics, {
  askTurn: (setup) => askEngine('mediaTurn', setup),
  withNewProgram: { source: { inputs: '' } },
  subjects: ['scan', 'op', 'pair', 'kernel', 'side'],
  unlisted: { access: ['x', 'y'], cache: ['source', 'inputs'], search: ['matchX', 'matchY'] },
});

export const { clock } = topics;

export default function MediaPage() {
  return <TopicsPage topics={topics} />;
}
