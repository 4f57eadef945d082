import { type ChangeEvent, lazy, useRef, useState } from 'react';
import { during } from '../browser/activity.ts';
import { reportFailure } from '../browser/loadFailure.ts';
import { togglePresenting } from '../browser/presenting.ts';
import { Menu, MenuItem } from '../ui/controls/Menu.tsx';
import { Lazy } from './Lazy.tsx';
import { currentWorkspace, openFiles, useCurrentPage } from './navigation.ts';
import { downloadSingleFile, IS_SINGLE_FILE } from './offline.ts';
import { useDocumentName } from './saving/openDocuments.ts';
import { saveFile } from './saving/saveFile.ts';

const DIALOGS = {
  documents: lazy(() => import('./documents/DocumentsDialog.tsx')),
  embed: lazy(() => import('./EmbedDialog.tsx')),
  licences: lazy(() => import('./LicencesDialog.tsx')),
};

function openChosen({ target }: ChangeEvent<HTMLInputElement>): void {
  if (target.files?.length) void openFiles([...target.files]);
  // Otherwise choosing the same file again would not count as a change.
  target.value = '';
}

const adding = (action: 'addSlide' | 'addPictureToLesson' | 'makeExercise') => () =>
  during(
    'working',
    import('./teaching/adding.ts').then((actions) => actions[action]()),
  ).catch(reportFailure);

export function FileMenu() {
  const chooser = useRef<HTMLInputElement>(null);
  const name = useDocumentName(useCurrentPage().page);
  const [shown, setShown] = useState<keyof typeof DIALOGS>();
  const Shown = shown && DIALOGS[shown];
  const close = () => setShown(undefined);
  return (
    <>
      {name && (
        <button
          type="button"
          className="document-name wide-only"
          title="Your edits are saved in this document"
          onClick={() => setShown('documents')}
        >
          {name}
        </button>
      )}
      <Menu label="File" isQuiet>
        <MenuItem onSelect={() => setShown('documents')}>Documents and drafts…</MenuItem>
        <MenuItem onSelect={() => chooser.current?.click()}>Open a file…</MenuItem>
        <MenuItem onSelect={() => saveFile(currentWorkspace())}>Save to a file</MenuItem>
        <MenuItem onSelect={adding('makeExercise')}>Make this an exercise</MenuItem>
        <MenuItem onSelect={adding('addPictureToLesson')}>Add this picture to my lesson</MenuItem>
        <MenuItem onSelect={adding('addSlide')}>Add this picture to Slides</MenuItem>
        <MenuItem onSelect={() => setShown('embed')}>Embed this picture…</MenuItem>
        <MenuItem onSelect={togglePresenting}>Present</MenuItem>
        {!IS_SINGLE_FILE && <MenuItem onSelect={downloadSingleFile}>Download Bitloom as one file</MenuItem>}
        <MenuItem onSelect={() => setShown('licences')}>Licences of libraries and fonts…</MenuItem>
      </Menu>
      <input ref={chooser} type="file" hidden onChange={openChosen} />
      <Lazy onFailure={close}>{Shown && <Shown onClose={close} />}</Lazy>
    </>
  );
}
