import { Fragment, useState } from 'react';
import { SUMMARIES } from '../../content/papers.ts';
import { CHECK_KINDS, type CheckedFigure, type PaperId } from '../../engine/papers/papers.ts';
import { capitalised, counted } from '../../engine/text/phrases.ts';
import { PlainTable } from '../../ui/controls/TableView.tsx';
import { Phrase } from '../../ui/prose/Prose.tsx';
import { type Outline, useRecomputed } from './engine.ts';
import { FigureTable } from './FigureTable.tsx';

function tallyOf(results: CheckedFigure[], count: number): string {
  if (results.length < count) return 'Recomputing, in this browser…';
  const among = (test: (figure: CheckedFigure) => unknown) => results.filter(test).length;
  const [agreeing, misprints, differences, failing] = [
    among(({ agreesWithPaper }) => agreesWithPaper),
    among(({ holds, misprint }) => holds && misprint),
    among(({ holds, difference }) => holds && difference),
    among(({ holds }) => !holds),
  ];
  const others = among(
    ({ holds, agreesWithPaper, misprint, difference }) =>
      holds && !agreesWithPaper && !misprint && !difference,
  );
  const parts = [
    agreeing > 0 && `${agreeing} ${agreeing === 1 ? 'agrees' : 'agree'} with the paper`,
    others > 0 && `${others} as expected, but derived, arithmetic or fitted`,
    misprints > 0 && counted(misprints, 'misprint'),
    differences > 0 && counted(differences, 'known difference'),
  ];
  const verdict = failing > 0 ? `${failing} failed` : 'None failed';
  return `${counted(count, 'figure')} recomputed in this browser: ${parts.filter(Boolean).join('; ')}. ${verdict}.`;
}

/** The checks are recomputed only once they are unfolded. */
export function ChecksSection({ paper, outline: { checks, quoted } }: { paper: PaperId; outline: Outline }) {
  const [wasOpened, setWasOpened] = useState(false);
  const results = useRecomputed(paper, wasOpened ? checks.length : 0);
  const figures = checks.map((check, index) => ({ ...check, result: results[index] }));
  const kinds = Object.entries(CHECK_KINDS)
    .map(([name, meaning]) => ({ name, meaning, own: figures.filter(({ kind }) => kind === name) }))
    .filter(({ own }) => own.length > 0);
  const { misprints } = SUMMARIES[paper];
  return (
    <>
      <details className="paper-fold" onToggle={() => setWasOpened(true)}>
        <summary>
          Checks of its figures{' '}
          <span className="paper-kinds">
            {kinds.map(({ name, own }) => `${own.length} ${name}`).join(', ')}
          </span>
        </summary>
        <p role="status">{tallyOf(results, checks.length)}</p>
        {kinds.map(({ name, meaning, own }) => (
          <Fragment key={name}>
            <h4>{capitalised(name)}</h4>
            <p className="hint">{meaning}</p>
            <FigureTable label={`${capitalised(name)} figures`} figures={own} />
          </Fragment>
        ))}
      </details>
      {misprints && (
        <details className="paper-fold">
          <summary>Misprints that no check covers</summary>
          <ul>
            {misprints.map((text) => (
              <li key={text}>
                <Phrase text={text} />
              </li>
            ))}
          </ul>
        </details>
      )}
      {quoted.length > 0 && (
        <details className="paper-fold">
          <summary>Quoted figures</summary>
          <p>These come from the authors’ hardware or measurements. Bitloom does not compute them.</p>
          {quoted.map(({ title, source, rows }) => (
            <PlainTable key={title} caption={`${title}: quoted from ${source}`} rows={rows} />
          ))}
        </details>
      )}
    </>
  );
}
