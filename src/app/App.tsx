import { lazy, useEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { setPresenting, useIsPresenting } from '../browser/presenting.ts';
import { FramingContext, LiveViewContext, PRESENTED, WHOLE_PAGE } from '../ui/page/framing.ts';
import { Crash } from './Crash.tsx';
import { FileDrop } from './FileDrop.tsx';
import { Lazy } from './Lazy.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { useCurrentPage } from './navigation.ts';
import { PageBar } from './PageBar.tsx';
import { useDocumentName } from './saving/openDocuments.ts';

const LiveView = lazy(() => import('./LiveView.tsx'));
const Presenter = lazy(() => import('./Presenter.tsx'));

function CurrentPage() {
  const { page } = useCurrentPage();
  const name = useDocumentName(page);
  useEffect(() => {
    document.title = [name, page.title, 'Bitloom'].filter(Boolean).join(' · ');
  }, [page, name]);
  return (
    <ErrorBoundary FallbackComponent={Crash} key={page.id}>
      <Lazy>
        <page.Component />
      </Lazy>
    </ErrorBoundary>
  );
}

export function App() {
  const isPresenting = useIsPresenting();
  return (
    <LiveViewContext value={LiveView}>
      <PageBar />
      <NoticeBar />
      <FramingContext value={isPresenting ? PRESENTED : WHOLE_PAGE}>
        <CurrentPage />
      </FramingContext>
      <Lazy onFailure={() => setPresenting(false)}>{isPresenting && <Presenter />}</Lazy>
      <FileDrop />
    </LiveViewContext>
  );
}
