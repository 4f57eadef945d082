import '../ui/controls/search.css';
import { Command } from 'cmdk';
import { useEffect, useMemo, useState } from 'react';
import { warn } from '../browser/notices.ts';
import type { SearchEntry } from '../present/search/entries.ts';
import { Dialog } from '../ui/controls/Dialog.tsx';
import { addressOf } from '../ui/page/StepperLink.tsx';
import { engineFor } from '../worker/client.ts';
import { find, READING } from './finding.ts';

const MAX_SHOWN = 40;
const askEngine = engineFor('search');

export default function SearchDialog({ onClose }: { onClose: () => void }) {
  const [query, setQuery] = useState('');
  const [fromEngine, setFromEngine] = useState<SearchEntry[]>();
  useEffect(() => {
    askEngine('searchEntries').then(setFromEngine, () =>
      warn('Only pages, lessons and papers can be searched just now.'),
    );
  }, []);
  const all = useMemo(() => [...READING, ...(fromEngine ?? [])], [fromEngine]);
  const found = useMemo(() => find(all, query).slice(0, MAX_SHOWN), [all, query]);
  // Results that arrive late, or that follow new letters, start from the top again.
  const [chosen, setChosen] = useState<{ among: SearchEntry[]; key: string }>();
  const keyOf = (entry?: SearchEntry) => String(entry && all.indexOf(entry));

  function open({ page, state }: SearchEntry): void {
    onClose();
    location.assign(state ? addressOf(page, state) : `#/${page}`);
  }

  return (
    <Dialog
      title="Search"
      description="Any term, instruction, format, circuit, example, lesson or paper."
      className="search"
      onClose={onClose}
    >
      <Command
        label="Search"
        shouldFilter={false}
        vimBindings={false}
        value={chosen?.among === found ? chosen.key : keyOf(found[0])}
        onValueChange={(key) => setChosen({ among: found, key })}
      >
        <Command.Input
          autoFocus
          maxLength={100}
          placeholder="popcount, pshufb, RGB565, Booth…"
          value={query}
          onValueChange={setQuery}
        />
        <Command.List label="Results">
          {found.map((entry) => (
            <Command.Item key={keyOf(entry)} value={keyOf(entry)} onSelect={() => open(entry)}>
              <strong>{entry.title}</strong>
              <small>{entry.kind}</small>
              {entry.about && <span className="hint">{entry.about}</span>}
            </Command.Item>
          ))}
        </Command.List>
        <p className="hint" role="status">
          {found.length === 0 && (fromEngine ? 'Nothing matches all of those words.' : 'Looking…')}
        </p>
      </Command>
    </Dialog>
  );
}
