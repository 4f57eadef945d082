import { Explained } from './Explained.tsx';
import './prose.css';

/** Plain text, in which backticks mark code. */
export function Phrase({ text, explains = false }: { text: string; explains?: boolean }) {
  return text.split('`').map((piece, index) =>
    index % 2 === 1 ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: a piece is its place
      <code key={index} className="code-word">
        {piece}
      </code>
    ) : explains ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: as above
      <Explained key={index}>{piece}</Explained>
    ) : (
      piece
    ),
  );
}

export function Prose({ text }: { text: string }) {
  return text.split(/\n\s*\n/).map((paragraph) => (
    <p key={paragraph} className="prose">
      <Phrase text={paragraph.trim()} explains />
    </p>
  ));
}
