import { ErrorBoundary } from 'react-error-boundary';
import { during } from '../browser/activity.ts';
import { startProgress } from '../browser/progress.ts';
import { Crash } from './Crash.tsx';
import { Lazy } from './Lazy.tsx';
import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './styles/tokens.css';
import './styles/base.css';
import './styles/shell.css';
import { TooltipProvider } from '@radix-ui/react-tooltip';
import { lazy, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { type Shell, ShellContext } from '../ui/page/shell.ts';
import { App } from './App.tsx';
import { startNavigation } from './navigation.ts';
import { startOffline } from './offline.ts';
import { embeddedIn, STILLS_ADDRESS } from './saving/links.ts';
import { startTheme } from './theme.ts';

startTheme();
const isEmbedded = embeddedIn(location.hash) !== undefined;
const Embed = lazy(() =>
  location.hash === STILLS_ADDRESS ? import('./teaching/StillFrame.tsx') : import('./Embed.tsx'),
);

let shell: Promise<Shell> | undefined;

function loadShell(): Promise<Shell> {
  shell ??= during('loading', import('./teaching/shell.ts')).then((loaded) => loaded.shell);
  return shell;
}

function render(): void {
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <TooltipProvider delayDuration={400} disableHoverableContent>
        <ErrorBoundary FallbackComponent={Crash}>
          <ShellContext value={loadShell}>
            {isEmbedded ? (
              <Lazy>
                <Embed />
              </Lazy>
            ) : (
              <App />
            )}
          </ShellContext>
        </ErrorBoundary>
      </TooltipProvider>
    </StrictMode>,
  );
}

// An embedded picture reads and writes none of the visitor's documents. An embedded exercise keeps its answer.
void during('loading', (isEmbedded ? startProgress() : startNavigation()).finally(render));
if (!isEmbedded) startOffline();
