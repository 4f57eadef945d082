import { useEffect } from 'react';
import type { FallbackProps } from 'react-error-boundary';
import { isLoadFailure, LOAD_FAILURE } from '../browser/loadFailure.ts';
import { Button } from '../ui/controls/Button.tsx';
import { currentWorkspace, openWorkspace } from './navigation.ts';
import { saveFile } from './saving/saveFile.ts';

export function Crash({ error, resetErrorBoundary }: FallbackProps) {
  const { page } = currentWorkspace();
  // An undo or another example may well fix it.
  useEffect(() => page.document.subscribe(() => resetErrorBoundary()), [page, resetErrorBoundary]);
  return (
    <main className="crash" role="alert">
      <h1>This page stopped working</h1>
      <p>{isLoadFailure(error) ? LOAD_FAILURE : error instanceof Error ? error.message : String(error)}</p>
      <p>Your work is safe: reloading brings it back.</p>
      <div className="button-row">
        <Button isPrimary onClick={() => location.reload()}>
          Reload
        </Button>
        <Button onClick={() => saveFile(currentWorkspace())}>Save to a file</Button>
        <Button onClick={() => openWorkspace({ page, state: page.document.getInitialState().value })}>
          Open the first example
        </Button>
      </div>
    </main>
  );
}
