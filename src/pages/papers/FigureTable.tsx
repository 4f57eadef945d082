import { Check, PencilLine, X } from 'lucide-react';
import type { Figure } from './figures.ts';

function Verdict({ figure: { holds, misprint } }: { figure: Figure }) {
  if (holds === undefined) return <span className="hint">Working…</span>;
  const [Icon, words, className] = !holds
    ? [X, 'Differs', 'is-different']
    : misprint
      ? [PencilLine, 'Misprint', 'is-misprint']
      : [Check, 'Agrees', ''];
  return (
    <span className={`verdict ${className}`}>
      <Icon size={15} aria-hidden />
      {words}
    </span>
  );
}

/** `source` heads the column of values that ours are compared with. */
export function FigureTable({
  label,
  source,
  figures,
}: {
  label: string;
  source: string;
  figures: Figure[];
}) {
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
              {figure.misprint && (
                <small>
                  {figure.misprint.why} Corrected:{' '}
                  <code className="code-word">{figure.misprint.corrected}</code>
                </small>
              )}
            </th>
            <td className="mono" data-heading={source}>
              {figure.printed}
            </td>
            <td className="mono" data-heading="Computed now">
              {figure.computed}
            </td>
            <td>
              <Verdict figure={figure} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
