import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { IconButton } from '../views/controls/Button.tsx';
import { Dialog } from '../views/controls/Dialog.tsx';
import { openWorkspace } from './navigation.ts';
import { type Draft, deleteDraft, listDrafts, MOST_DRAFTS } from './saving/drafts.ts';

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' };

export default function DraftsDialog({ onClose }: { onClose: () => void }) {
  const [drafts, setDrafts] = useState(listDrafts);

  function open(draft: Draft): void {
    openWorkspace(draft);
    onClose();
  }

  function remove(draft: Draft): void {
    deleteDraft(draft.key);
    setDrafts(listDrafts());
  }

  return (
    <Dialog
      title="Drafts"
      description={`Every edit is saved in this browser. It keeps your latest ${MOST_DRAFTS} drafts.`}
      onClose={onClose}
    >
      {drafts.length === 0 && <p>There are none yet.</p>}
      <ul className="drafts">
        {drafts.map((draft) => (
          <li key={draft.key}>
            <button type="button" className="draft" onClick={() => open(draft)}>
              <span>{draft.page.describe(draft.state)}</span>
              <small>
                {draft.page.title} · {new Date(draft.savedAt).toLocaleString(undefined, WHEN)}
              </small>
            </button>
            <IconButton label="Delete this draft" icon={Trash2} onClick={() => remove(draft)} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
