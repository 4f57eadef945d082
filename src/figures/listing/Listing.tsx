import type { ListingFrame } from './data.ts';
import './listing.css';
import { TableView } from '../../ui/controls/TableView.tsx';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';

/** A statement may end in a semicolon, so only one that stands alone starts a comment. */
const COMMENT = /\/\/|^\s*\/?\*|(?:^| )# |(?:^| ); /;
const NUMBER = /(\b0x[\da-f_]+[a-z]*|\b\d+n?\b)/i;

const LINES_AHEAD = 2;

function Coloured({ text }: { text: string }) {
  const start = COMMENT.exec(text)?.index ?? text.length;
  const parts = text.slice(0, start).split(NUMBER);
  return (
    <code>
      {/* biome-ignore lint/suspicious/noArrayIndexKey: the parts have no identity but their place */}
      {parts.map((part, index) => (index % 2 === 0 ? part : <b key={index}>{part}</b>))}
      <i>{text.slice(start)}</i>
    </code>
  );
}

interface ListingProps extends ListingFrame {
  canPress: (line: number) => boolean;
  onPress: (line: number) => void;
}

/** Generated source, to read and select. The number of a line that does something leads to its step. */
export function Listing({ lines, marked, idle = [], canPress, onPress }: ListingProps) {
  // Before the first step, it shows the code's body and not its opening comment.
  const shown =
    marked[0] ?? Math.min(lines.length - 1, lines.findIndex((_, line) => canPress(line)) + LINES_AHEAD);
  const list = useKeepInView<HTMLElement>(`:scope > :nth-child(${shown + 1}) .line-number`, shown);
  return (
    <TableView ref={list} label="Listing" className="listing mono">
      {lines.map((text, line) => (
        <div
          // biome-ignore lint/suspicious/noArrayIndexKey: lines have no identity but their place
          key={line}
          aria-current={marked.includes(line)}
          className={idle.includes(line) ? 'is-idle' : undefined}
        >
          {canPress(line) ? (
            <button
              type="button"
              className="line-number"
              tabIndex={-1}
              aria-label={`Go to line ${line + 1}`}
              onClick={() => onPress(line)}
            >
              {line + 1}
            </button>
          ) : (
            <span className="line-number">{line + 1}</span>
          )}
          <Coloured text={text} />
        </div>
      ))}
    </TableView>
  );
}
