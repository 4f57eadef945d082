import { Keyboard, Link, Moon, Presentation, Redo2, Search, Sun, Undo2 } from 'lucide-react';
import { lazy, useState } from 'react';
import { useStore } from 'zustand';
import { togglePresenting } from '../browser/presenting.ts';
import { useUndoTarget } from '../browser/undoTarget.ts';
import { SECTIONS } from '../pages/sections.ts';
import { Button, IconButton } from '../ui/controls/Button.tsx';
import { useShortcuts } from '../ui/controls/shortcuts.ts';
import { useKeepInView } from '../ui/controls/useKeepInView.ts';
import { FileMenu } from './FileMenu.tsx';
import { Lazy } from './Lazy.tsx';
import { UnsavedSign } from './NoticeBar.tsx';
import { copyLink, useCurrentPage } from './navigation.ts';
import { chooseTheme, useTheme } from './theme.ts';

const SearchDialog = lazy(() => import('./SearchDialog.tsx'));
/** The document has the icon's address, which in the single file is the icon itself. */
const ICON = document.querySelector<HTMLLinkElement>('link[rel=icon]')?.href;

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

function skipToInput(): void {
  const field = document.querySelector<HTMLElement>('main :is(textarea, .cm-content, input[type=text])');
  if (field) field.focus();
  else skipToPicture();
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
      <Button className="skip-link" onClick={skipToInput}>
        Skip to the input
      </Button>
      <a className="brand" href="#/">
        <img src={ICON} alt="" width="24" height="24" />
        Bitloom
      </a>
      <nav ref={nav} aria-label="Sections">
        {SECTIONS.map(({ title, pages }) => (
          <a key={title} href={`#/${pages[0]}`} aria-current={pages.includes(page.id) || undefined}>
            {title}
          </a>
        ))}
      </nav>
      <UnsavedSign />
      <IconButton label="Search" icon={Search} onClick={() => setIsSearching(true)} />
      <IconButton label="Undo" icon={Undo2} onClick={undo} disabled={!canUndo} />
      <IconButton label="Redo" icon={Redo2} onClick={redo} disabled={!canRedo} />
      <FileMenu />
      <IconButton label="Copy link" icon={Link} onClick={copyLink} />
      <IconButton label="Present" icon={Presentation} className="wide-only" onClick={togglePresenting} />
      <ThemeButton />
      <IconButton label="Keys" icon={Keyboard} className="wide-only" onClick={() => setShowsKeys(true)} />
      <Lazy onFailure={() => setShowsKeys(false)}>
        {showsKeys && <KeysDialog onClose={() => setShowsKeys(false)} />}
      </Lazy>
      <Lazy onFailure={() => setIsSearching(false)}>
        {isSearching && <SearchDialog onClose={() => setIsSearching(false)} />}
      </Lazy>
    </header>
  );
}
