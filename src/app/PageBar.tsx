import { Keyboard, Link, Moon, Presentation, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useStore } from 'zustand';
import { togglePresenting } from '../state/presenting.ts';
import { useUndoTarget } from '../state/undoTarget.ts';
import { Button, IconButton } from '../views/controls/Button.tsx';
import { useShortcuts } from '../views/controls/shortcuts.ts';
import { useKeepInView } from '../views/controls/useKeepInView.ts';
import { FileMenu } from './FileMenu.tsx';
import icon from './icon.svg';
import { copyLink, useCurrentPage } from './navigation.ts';
import { PAGES } from './pages.ts';
import { chooseTheme, useTheme } from './theme.ts';
import { Welcome } from './Welcome.tsx';

const SearchDialog = lazy(() => import('./SearchDialog.tsx'));
const KeysDialog = lazy(() => import('./KeysDialog.tsx'));

function ThemeButton() {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <IconButton
      label={`Use the ${other} theme`}
      icon={other === 'dark' ? Moon : Sun}
      onClick={() => chooseTheme(other)}
    />
  );
}

/** Past the bar and the side panel. */
function skipToPicture(): void {
  const stage = document.querySelector<HTMLElement>('.page-picture') ?? document.querySelector('main');
  stage?.setAttribute('tabindex', '-1');
  stage?.focus();
}

export function PageBar() {
  const { page } = useCurrentPage();
  const undone = useUndoTarget(page.document);
  const canUndo = useStore(undone, ({ past }) => past.length > 0);
  const canRedo = useStore(undone, ({ future }) => future.length > 0);
  const { undo, redo } = undone.getState();
  const nav = useKeepInView<HTMLElement>('[aria-current]', page);
  const [showsKeys, setShowsKeys] = useState(false);
  const [isSearching, setIsSearching] = useState(false);
  useShortcuts({
    undo,
    redo,
    search: () => setIsSearching(true),
    help: () => setShowsKeys(true),
    present: togglePresenting,
  });

  return (
    <header className="page-bar">
      <Button className="skip-link" onClick={skipToPicture}>
        Skip to the picture
      </Button>
      <span className="brand">
        <img src={icon} alt="" width="24" height="24" />
        <span className="wide-only">Bitloom</span>
      </span>
      <nav ref={nav} aria-label="Pages">
        {PAGES.filter(({ tabOf }) => !tabOf).map(({ id, title }) => (
          <a key={id} href={`#/${id}`} aria-current={id === (page.tabOf ?? page.id) ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <Welcome />
      <IconButton label="Search" icon={Search} onClick={() => setIsSearching(true)} />
      <IconButton label="Undo" icon={Undo2} onClick={undo} disabled={!canUndo} />
      <IconButton label="Redo" icon={Redo2} onClick={redo} disabled={!canRedo} />
      <FileMenu />
      <IconButton label="Copy link" icon={Link} onClick={copyLink} />
      <IconButton label="Present" icon={Presentation} className="wide-only" onClick={togglePresenting} />
      <ThemeButton />
      <IconButton label="Keys" icon={Keyboard} className="wide-only" onClick={() => setShowsKeys(true)} />
      <Suspense>{showsKeys && <KeysDialog onClose={() => setShowsKeys(false)} />}</Suspense>
      <Suspense>{isSearching && <SearchDialog onClose={() => setIsSearching(false)} />}</Suspense>
    </header>
  );
}
