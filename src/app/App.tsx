import { lazy, Suspense, useEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { useIsPresenting } from '../state/presenting.ts';
import { FramingContext, LiveViewContext, PRESENTED, WHOLE_PAGE } from '../views/page/framing.ts';
import { Crash } from './Crash.tsx';
import { FileDrop } from './FileDrop.tsx';
import icon from './icon.svg';
import { NoticeBar } from './NoticeBar.tsx';
import { useCurrentPage } from './navigation.ts';
import { PageBar } from './PageBar.tsx';

const LiveView = lazy(() => import('./LiveView.tsx'));
const Presenter = lazy(() => import('./Presenter.tsx'));

function CurrentPage() {
  const { page } = useCurrentPage();
  useEffect(() => {
    document.title = `${page.title} · Bitloom`;
  }, [page]);
  return (
    <ErrorBoundary FallbackComponent={Crash} key={page.id}>
      <Suspense>
        <page.Component />
      </Suspense>
    </ErrorBoundary>
  );
}

export function App() {
  const isPresenting = useIsPresenting();
  return (
    <LiveViewContext value={LiveView}>
      {/* Here and not in the HTML, so that the single file has it inside. */}
      <link rel="icon" href={icon} type="image/svg+xml" />
      <PageBar />
      <NoticeBar />
      <FramingContext value={isPresenting ? PRESENTED : WHOLE_PAGE}>
        <CurrentPage />
      </FramingContext>
      <Suspense>{isPresenting && <Presenter />}</Suspense>
      <FileDrop />
    </LiveViewContext>
  );
}
