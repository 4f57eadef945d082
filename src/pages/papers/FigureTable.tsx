import { Check as CheckIcon, Equal, EqualNot, PencilLine, SlidersHorizontal, X } from 'lucide-react';
import { type Check, type CheckedFigure, verdictOf } from '../../engine/papers/papers.ts';

/** Without `result` until the engine has got to it. */
export type Figure = Omit<Check, 'compute'> & { result?: CheckedFigure };

function lookOf({ holds, misprint, difference, kind, agreesWithPaper }: CheckedFigure) {
  if (!holds) return [X, 'is-different'] as const;
  if (misprint) return [PencilLine, 'is-misprint'] as const;
  if (difference) return [EqualNot, 'is-misprint'] as const;
  if (agreesWithPaper) return [CheckIcon, 'is-reproduced'] as const;
  return [kind === 'fitted' ? SlidersHorizontal : Equal, ''] as const;
}

function Verdict({ result }: Pick<Figure, 'result'>) {
  if (!result) return <span className="hint">Working…</span>;
  const [Icon, className] = lookOf(result);
  return (
    <span className={`verdict ${className}`}>
      <Icon size={15} aria-hidden />
      {verdictOf(result)}
    </span>
  );
}

function Remarks({ figure: { misprint, difference, note, derived, kind } }: { figure: Figure }) {
  const isUnprinted = derived && kind !== 'derived';
  const words = [
    isUnprinted && 'The paper does not print this.',
    misprint?.why,
    difference?.why,
    note,
  ].filter(Boolean);
  if (words.length === 0) return null;
  return (
    <small>
      {words.join(' ')}
      {misprint && (
        <>
          {' '}
          Corrected: <code className="code-word">{misprint.corrected}</code>
        </>
      )}
    </small>
  );
}

export function FigureTable({ label, figures }: { label: string; figures: Figure[] }) {
  const source = figures.some(({ derived }) => derived) ? 'Expected' : 'Printed';
  return (
    <table className="figure-table" aria-label={label}>
      <thead>
        <tr>
          {['Figure', source, 'Computed now', 'Verdict'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {figures.map((figure) => (
          <tr key={figure.label}>
            <th scope="row">
              {figure.label}
              <Remarks figure={figure} />
            </th>
            <td className="mono" data-heading={source}>
              {figure.printed}
            </td>
            <td className="mono" data-heading="Computed now">
              {figure.result?.computed}
            </td>
            <td>
              <Verdict result={figure.result} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
