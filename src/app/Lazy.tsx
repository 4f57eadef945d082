import { type ReactNode, Suspense, useLayoutEffect } from 'react';
import { ErrorBoundary } from 'react-error-boundary';
import { beginActivity } from '../browser/activity.ts';
import { reportFailure } from '../browser/loadFailure.ts';

/** React may show a lazy part some time after its script arrives. A fallback lasts for exactly that long. */
function Loading() {
  useLayoutEffect(() => beginActivity('loading'), []);
  return null;
}

interface LazyProps {
  /** For a dialog or the like, which closes if it fails. Without this, the failure goes on to the page's error boundary. */
  onFailure?: () => void;
  children: ReactNode;
}

/** Shows nothing until the scripts of its lazy children have arrived. */
export function Lazy({ onFailure, children }: LazyProps) {
  const waiting = <Suspense fallback={<Loading />}>{children}</Suspense>;
  if (!onFailure) return waiting;
  function onError(error: unknown): void {
    reportFailure(error);
    onFailure?.();
  }
  return (
    <ErrorBoundary fallback={null} onError={onError} resetKeys={[Boolean(children)]}>
      {waiting}
    </ErrorBoundary>
  );
}
