import './prose.css';

/** Plain text, in which backticks mark code. */
export function Phrase({ text }: { text: string }) {
  return text.split('`').map((piece, index) =>
    index % 2 === 1 ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: a piece is its place
      <code key={index} className="code-word">
        {piece}
      </code>
    ) : (
      piece
    ),
  );
}

export function Prose({ text }: { text: string }) {
  return text.split(/\n\s*\n/).map((paragraph) => (
    <p key={paragraph} className="prose">
      <Phrase text={paragraph.trim()} />
    </p>
  ));
}
