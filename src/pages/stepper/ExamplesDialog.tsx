import { Command } from 'cmdk';
import { useState } from 'react';
import type { Library } from '../../present/stepper/types.ts';
import { Dialog } from '../../ui/controls/Dialog.tsx';
import '../../ui/controls/search.css';
import { openEmpty, openSample } from './samples.ts';
import { fail, useResults, useSetup } from './store.ts';

const EMPTY = 'An empty program';

/** The chosen instruction set's examples come first. Every word that is typed must match somewhere. */
export function ExamplesDialog({ onClose }: { onClose: () => void }) {
  const { sampleGroups, isas } = useResults((results) => results.library) as Library;
  const { isa } = useSetup('isa');
  const [query, setQuery] = useState('');
  const matches = (text: string) =>
    query
      .toLowerCase()
      .split(/\s+/)
      .every((word) => text.toLowerCase().includes(word));
  const nameOf = (id: string) => isas.find((set) => set.id === id)?.name;
  const groups = sampleGroups
    .map(({ title, samples }) => ({
      title,
      samples: samples.filter((sample) =>
        matches(`${title} ${sample.isa} ${nameOf(sample.isa)} ${sample.title} ${sample.summary}`),
      ),
    }))
    .filter(({ samples }) => samples.length > 0)
    .sort((one, other) => Number(other.samples[0].isa === isa) - Number(one.samples[0].isa === isa));

  function choose(open: () => void): void {
    onClose();
    open();
  }

  return (
    <Dialog
      title="Examples"
      description="Programs to step through, by instruction set."
      className="search"
      onClose={onClose}
    >
      <Command label="Search the examples" shouldFilter={false} vimBindings={false}>
        <Command.Input
          autoFocus
          maxLength={100}
          placeholder="transpose, NEON, DES…"
          value={query}
          onValueChange={setQuery}
        />
        <Command.List label="Examples">
          {matches(EMPTY) && (
            <Command.Item value="empty" onSelect={() => choose(openEmpty)}>
              <strong>{EMPTY}</strong>
              <span className="hint">Write your own, or paste a compiler’s listing.</span>
            </Command.Item>
          )}
          {groups.map(({ title, samples }) => (
            <Command.Group key={title} heading={title}>
              {samples.map((sample) => (
                <Command.Item
                  key={sample.id}
                  value={sample.id}
                  onSelect={() => choose(() => void openSample(sample.id).catch(fail))}
                >
                  <strong>{sample.title}</strong>
                  <span className="hint">{sample.summary}</span>
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        <p className="hint" role="status">
          {groups.length === 0 && !matches(EMPTY) && 'No example matches all of those words.'}
        </p>
      </Command>
    </Dialog>
  );
}
