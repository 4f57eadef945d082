import { type ChangeEvent, lazy, Suspense, useRef, useState } from 'react';
import { downloadFrom } from '../files/download.ts';
import { togglePresenting } from '../state/presenting.ts';
import { Menu, MenuItem } from '../views/controls/Menu.tsx';
import { currentWorkspace, openFile } from './navigation.ts';
import { IS_SINGLE_FILE } from './offline.ts';
import { saveFile } from './saving/files.ts';

const DraftsDialog = lazy(() => import('./DraftsDialog.tsx'));
const EmbedDialog = lazy(() => import('./EmbedDialog.tsx'));

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  const file = target.files?.[0];
  if (file) void openFile(file);
  // Otherwise choosing the same file again would not count as a change.
  target.value = '';
}

export function FileMenu() {
  const chooser = useRef<HTMLInputElement>(null);
  const [showsDrafts, setShowsDrafts] = useState(false);
  const [showsEmbed, setShowsEmbed] = useState(false);
  return (
    <>
      <Menu label="File" isQuiet>
        <MenuItem onSelect={() => setShowsDrafts(true)}>Drafts…</MenuItem>
        <MenuItem onSelect={() => chooser.current?.click()}>Open a file…</MenuItem>
        <MenuItem onSelect={() => saveFile(currentWorkspace())}>Save to a file</MenuItem>
        <MenuItem onSelect={() => void import('./addSlide.ts').then(({ addSlide }) => addSlide())}>
          Add this picture to Slides
        </MenuItem>
        <MenuItem onSelect={() => setShowsEmbed(true)}>Embed this picture…</MenuItem>
        <MenuItem onSelect={togglePresenting}>Present</MenuItem>
        {!IS_SINGLE_FILE && (
          <MenuItem onSelect={() => downloadFrom('./bitloom.html', 'bitloom.html')}>
            Download Bitloom as one file
          </MenuItem>
        )}
      </Menu>
      <input ref={chooser} type="file" hidden onChange={openChosen} />
      <Suspense>{showsDrafts && <DraftsDialog onClose={() => setShowsDrafts(false)} />}</Suspense>
      <Suspense>{showsEmbed && <EmbedDialog onClose={() => setShowsEmbed(false)} />}</Suspense>
    </>
  );
}
