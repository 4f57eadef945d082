import type { Table } from './data.ts';
import '../../drawing/figure.css';
import { Table2 } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import { IconButton } from './Button.tsx';

export function TableToggle({ isOn, onChange }: { isOn: boolean; onChange: (isOn: boolean) => void }) {
  return <IconButton label="Table view" icon={Table2} aria-pressed={isOn} onClick={() => onChange(!isOn)} />;
}

/** A scrolling area that stands in the picture's place. */
export function TableView({
  label = 'Table view',
  className = '',
  ref,
  children,
}: {
  label?: string;
  className?: string;
  ref?: Ref<HTMLElement>;
  children: ReactNode;
}) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section ref={ref} className={`table-view ${className}`} aria-label={label} tabIndex={0} data-scrolls>
      {children}
    </section>
  );
}

export function PlainTable({ caption, rows: [headings, ...body], monoFrom = Infinity, current }: Table) {
  const faceOf = (column: number) => (column >= monoFrom ? 'mono' : undefined);
  return (
    <table className="data-table">
      <caption>{caption}</caption>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody className={faceOf(0)}>
        {body.map(([name, ...cells], row) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: rows have no identity but their place
          <tr key={row} aria-current={row === current || undefined}>
            <th scope="row">{name}</th>
            {cells.map((cell, column) => (
              <td key={headings[column + 1]} className={faceOf(column + 1)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
