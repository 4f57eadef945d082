import { lazy, useEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { reportFailure } from '../browser/loadFailure.ts';
import { warnOfBadInput } from '../browser/notices.ts';
import { setPresenting, useIsPresenting } from '../browser/presenting.ts';
import { PAGES } from '../pages/pages.ts';
import {
  DocumentOpenerContext,
  FramingContext,
  LiveViewContext,
  PRESENTED,
  WHOLE_PAGE,
} from '../ui/page/framing.ts';
import { Crash } from './Crash.tsx';
import { FileDrop } from './FileDrop.tsx';
import { Lazy } from './Lazy.tsx';
import { NoticeBar } from './NoticeBar.tsx';
import { useCurrentPage } from './navigation.ts';
import { PageBar } from './PageBar.tsx';
import { PageTabs } from './PageTabs.tsx';
import { useDocumentName } from './saving/openDocuments.ts';

const LiveView = lazy(() => import('./LiveView.tsx'));
const Presenter = lazy(() => import('./Presenter.tsx'));

function openDocument(id: string): void {
  warnOfBadInput(async () => (await import('./documents/actions.ts')).openStored(id)).catch(reportFailure);
}

function CurrentPage() {
  const { page } = useCurrentPage();
  const name = useDocumentName(page);
  useEffect(() => {
    document.title = [name, page !== PAGES[0] && page.title, 'Bitloom'].filter(Boolean).join(' · ');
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
      <PageTabs />
      <NoticeBar />
      <FramingContext value={isPresenting ? PRESENTED : WHOLE_PAGE}>
        <DocumentOpenerContext value={openDocument}>
          <CurrentPage />
        </DocumentOpenerContext>
      </FramingContext>
      <Lazy onFailure={() => setPresenting(false)}>{isPresenting && <Presenter />}</Lazy>
      <FileDrop />
    </LiveViewContext>
  );
}
