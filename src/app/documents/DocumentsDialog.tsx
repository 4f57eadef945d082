import type { SubmitEvent } from 'react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { during } from '../../browser/activity.ts';
import type { DocumentEntry } from '../../browser/storage/database.ts';
import {
  listDocuments,
  makeCurrent,
  readCurrent,
  type StoredDocument,
  writeDocument,
} from '../../browser/storage/documents.ts';
import { BitloomError } from '../../engine/errors.ts';
import { PAGES } from '../../pages/pages.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { ConfirmButton } from '../../ui/controls/ConfirmButton.tsx';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { Advice } from '../../ui/page/PageLayout.tsx';
import { useCurrentPage } from '../navigation.ts';
import { flush, nameDocument } from '../saving/autosave.ts';
import { documentOn, useDocumentName } from '../saving/openDocuments.ts';
import { clearEverything, continueAsDraft, openStored, remove, rename } from './actions.ts';
import './documents.css';
import { Pencil, Trash2 } from 'lucide-react';

const WHEN: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' };
const NAME_LIMIT = 100;
const ROWS_AT_ONCE = 30;

const pageTitleOf = ({ page }: DocumentEntry) => PAGES.find(({ id }) => id === page)?.title ?? page;

function NameForm({ label, name, onSave }: { label: string; name: string; onSave: (name: string) => void }) {
  const [typed, setTyped] = useState(name);
  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onSave(typed.trim());
  }
  return (
    <form className="name-form" onSubmit={submit}>
      <TextField label={label} isProse value={typed} limit={NAME_LIMIT} onChange={setTyped} />
      <Button type="submit" isPrimary>
        {name ? 'Rename' : 'Save'}
      </Button>
    </form>
  );
}

interface RowProps {
  entry: DocumentEntry;
  onOpen: () => void;
  onRename: (name: string) => void;
  onDelete: () => void;
}

function Row({ entry, onOpen, onRename, onDelete }: RowProps) {
  const { id, name, summary, savedAt } = entry;
  const [isRenaming, setIsRenaming] = useState(false);
  const isOpen = documentOn(useCurrentPage().page).id === id;
  const details = [
    pageTitleOf(entry),
    new Date(savedAt).toLocaleString(undefined, WHEN),
    isOpen && 'open now',
  ];
  function saveName(typed: string): void {
    setIsRenaming(false);
    onRename(typed);
  }
  return (
    <li>
      <button type="button" className="document" aria-current={isOpen} onClick={onOpen}>
        <span>
          {name && <strong>{name} · </strong>}
          {summary}
        </span>
        <small>{details.filter(Boolean).join(' · ')}</small>
      </button>
      <IconButton
        label={name ? 'Rename' : 'Give it a name'}
        icon={Pencil}
        aria-expanded={isRenaming}
        onClick={() => setIsRenaming(!isRenaming)}
      />
      <IconButton label="Delete" icon={Trash2} onClick={onDelete} />
      {isRenaming && <NameForm label="New name" name={name} onSave={saveName} />}
    </li>
  );
}

function Rows({
  title,
  entries,
  rowOf,
}: {
  title: string;
  entries: DocumentEntry[];
  rowOf: (entry: DocumentEntry) => ReactNode;
}) {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  if (entries.length === 0) return null;
  return (
    <section>
      <h3>{title}</h3>
      <ul className="documents">{entries.slice(0, count).map(rowOf)}</ul>
      {entries.length > count && (
        <Button onClick={() => setCount(count + ROWS_AT_ONCE)}>
          Show more ({entries.length - count} left)
        </Button>
      )}
    </section>
  );
}

/** The list, which is read again after each action. */
function useDocuments() {
  const [entries, setEntries] = useState<DocumentEntry[]>();
  const [problem, setProblem] = useState<string>();
  const act = useCallback((action: () => Promise<unknown>) => {
    setProblem(undefined);
    during('working', action().then(listDocuments)).then(setEntries, (error) =>
      setProblem(
        error instanceof BitloomError
          ? error.message
          : 'This browser’s storage is full or blocked. Use File → Save to a file.',
      ),
    );
  }, []);
  useEffect(() => act(flush), [act]);
  return { entries, problem, act };
}

export default function DocumentsDialog({ onClose }: { onClose: () => void }) {
  const { page } = useCurrentPage();
  const name = useDocumentName(page);
  const { entries, problem, act } = useDocuments();
  const [query, setQuery] = useState('');
  const [deleted, setDeleted] = useState<StoredDocument[]>([]);
  const lastDeleted = deleted.at(-1);
  const found = (entries ?? []).filter((entry) =>
    `${entry.name} ${entry.summary} ${pageTitleOf(entry)}`.toLowerCase().includes(query.trim().toLowerCase()),
  );

  async function deleteEntry(id: string): Promise<void> {
    const stored = await remove(id);
    if (stored) setDeleted((earlier) => [...earlier, stored]);
  }
  async function putBack(stored: StoredDocument): Promise<void> {
    await writeDocument(stored);
    if (!(await readCurrent(stored.page))) await makeCurrent(stored.page, stored.id);
    setDeleted((all) => all.filter((other) => other !== stored));
  }
  const rowOf = (entry: DocumentEntry) => (
    <Row
      key={entry.id}
      entry={entry}
      onOpen={() => act(() => openStored(entry.id).then(onClose))}
      onRename={(typed) => act(() => rename(entry.id, typed))}
      onDelete={() => act(() => deleteEntry(entry.id))}
    />
  );

  return (
    <Dialog
      title="Documents and drafts"
      description="Every edit is saved in this browser. Work with no name is kept as drafts, a new one for each visit. A named document is changed in place, in every tab that shows it."
      className="documents-dialog"
      onClose={onClose}
    >
      {!page.isOnlyRead && (
        <NameForm
          key={name}
          label={`Name of your work on the ${page.title} page`}
          name={name}
          onSave={(typed) => act(() => nameDocument(page, typed))}
        />
      )}
      {name && (
        <button type="button" className="link" onClick={() => act(() => continueAsDraft(page))}>
          Go on in a copy, and leave “{name}” as it is
        </button>
      )}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <div aria-live="polite">
        {lastDeleted && (
          <Advice action="Put it back" onAct={() => act(() => putBack(lastDeleted))}>
            Deleted “{lastDeleted.name || lastDeleted.summary}”.
          </Advice>
        )}
      </div>
      {entries && entries.length > 8 && (
        <TextField label="Find" isProse value={query} limit={NAME_LIMIT} onChange={setQuery} />
      )}
      {entries && found.length === 0 && <p>{query ? 'Nothing matches.' : 'Nothing is saved yet.'}</p>}
      <Rows title="Named documents" entries={found.filter((entry) => entry.name)} rowOf={rowOf} />
      <Rows title="Drafts" entries={found.filter((entry) => !entry.name)} rowOf={rowOf} />
      <div className="button-row">
        <ConfirmButton
          label="Clear this browser…"
          question="This deletes every document and draft, every student’s answers and progress, and your own picture. It cannot be undone."
          confirmLabel="Delete everything"
          onConfirm={() => act(clearEverything)}
        />
      </div>
    </Dialog>
  );
}
