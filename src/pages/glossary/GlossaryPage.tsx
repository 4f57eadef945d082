import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { TextField } from '../../ui/controls/TextField.tsx';
import { GLOSSARY, namesOf } from '../../ui/prose/glossary/glossary.ts';
import type { Term } from '../../ui/prose/glossary/term.ts';
import { glossaryDocument } from './saved.ts';
import './glossary.css';

const folded = (text: string) =>
  text
    .normalize('NFD')
    .replace(/[^a-z\d]/gi, '')
    .toLowerCase();
const byName = (one: Term, other: Term) => one.term.localeCompare(other.term, 'en');

export default function GlossaryPage() {
  const chosen = useStore(glossaryDocument, ({ value }) => value.term);
  const [filter, setFilter] = useState('');
  useEffect(() => {
    setFilter('');
    if (chosen) document.querySelector('.glossary [aria-current=true]')?.scrollIntoView({ block: 'center' });
  }, [chosen]);
  const groups = Object.entries(GLOSSARY)
    .map(([title, terms]) => ({
      title,
      terms: terms.filter((term) => namesOf(term).some((name) => folded(name).includes(folded(filter)))),
    }))
    .filter(({ terms }) => terms.length > 0);
  return (
    <main className="glossary">
      <h1>Glossary</h1>
      <p className="hint">
        On any page, a word with a dotted line under it shows its definition when you point at it, tap it or
        tab to it.
      </p>
      <TextField label="Find a term" isProse value={filter} limit={80} onChange={setFilter} />
      <p role="status">{groups.length === 0 && 'No term has those letters.'}</p>
      {groups.map(({ title, terms }) => (
        <section key={title}>
          <h2>{title}</h2>
          <dl>
            {terms.toSorted(byName).map(({ term, forms, definition, see }) => (
              <div key={term} aria-current={term === chosen}>
                <dt>
                  {term} {forms && <small>{forms.join(', ')}</small>}
                </dt>
                <dd>
                  {definition}{' '}
                  {see && (
                    <a href={see} aria-label={`See it: ${term}`}>
                      See it
                    </a>
                  )}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </main>
  );
}
