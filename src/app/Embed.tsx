import { useMemo, useSyncExternalStore } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { attempt, BitloomError } from '../engine/errors.ts';
import type { Showing } from '../ui/page/framing.ts';
import LiveView from './LiveView.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { embeddedIn, fromLink } from './saving/links.ts';
import { canBeShown } from './saving/workspace.ts';

function showingAt(hash: string): Showing {
  const { link, step: stepInPath } = embeddedIn(hash) ?? { link: hash, step: 0 };
  const { page, state = page.document.getInitialState().value, step = stepInPath } = fromLink(link);
  if (!canBeShown(page)) throw new BitloomError(`The ${page.title} page has no picture to embed.`);
  return { page: page.id, state, cue: { from: step, to: step } };
}

/** A link in the picture's panel, or an edited address, may lead out of the embed. */
function onHashChange(notify: () => void): () => void {
  const follow = () => (embeddedIn(location.hash) ? notify() : location.reload());
  window.addEventListener('hashchange', follow);
  return () => window.removeEventListener('hashchange', follow);
}

function Failure({ message }: { message: string }) {
  return (
    <p className="crash" role="alert">
      {message}
    </p>
  );
}

/** One picture with its transport, for an iframe. */
export default function Embed() {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const showing = useMemo(() => attempt('link', () => showingAt(hash)), [hash]);
  return (
    <main className="embed">
      <h1 className="visually-hidden">Bitloom</h1>
      <NoticeBar />
      <ErrorBoundary fallback={<Failure message="This picture stopped working. Reload to start it again." />}>
        {showing.ok ? (
          <LiveView showing={showing.value} keys="step" isEmbedded />
        ) : (
          <Failure message={showing.problems[0].message} />
        )}
      </ErrorBoundary>
    </main>
  );
}
