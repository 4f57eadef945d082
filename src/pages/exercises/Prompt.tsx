import { Fragment } from 'react';
import { InlineMarkdown } from '../../ui/prose/Markdown.tsx';

/** The teacher's words, with her line breaks. Code and emphasis are written as in a lesson. */
export function Prompt({ text, className = '' }: { text: string; className?: string }) {
  return (
    <p className={`prompt ${className}`}>
      {text.split('\n').map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a line is its place
        <Fragment key={index}>
          {index > 0 && <br />}
          <InlineMarkdown text={line} />
        </Fragment>
      ))}
    </p>
  );
}
