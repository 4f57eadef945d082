import { type ComponentProps, use, useEffect, useRef } from 'react';
import Markdown from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { useStore } from 'zustand';
import { during } from '../../browser/activity.ts';
import { MANUAL } from '../../content/manual.ts';
import { quoted } from '../../engine/text/phrases.ts';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { manualDocument } from './saved.ts';
import './manual.css';

const FILES = import.meta.glob<string>('../../../docs/*.md', { query: '?raw', import: 'default' });
const PICTURES = import.meta.glob<string>('../../../docs/pictures/*.webp', {
  query: '?url',
  import: 'default',
  eager: true,
});
const texts = new Map<string, Promise<string>>();
const HEADING_PREFIX = 'manual-';

function textOf(topic: string): Promise<string> {
  const load = FILES[`../../../docs/${topic}.md`];
  const missing = `The manual has no topic ${quoted(topic.replace(/\W/g, ' '))}. Choose one from the list.`;
  if (!texts.has(topic)) texts.set(topic, load ? during('loading', load()) : Promise.resolve(missing));
  return texts.get(topic) as Promise<string>;
}

/** A link to another file of the manual stays in the app. One to any other file of the source is only text. */
function Link({ href = '', children }: ComponentProps<'a'>) {
  const { topic } = manualDocument.getState().value;
  const [isOwn, file = topic, heading] = /^(?:([\w-]+)\.md)?(?:#([\w-]+))?$/.exec(href) ?? [];
  if (isOwn)
    return <a href={addressOf('manual', { topic: file, ...(heading && { heading }) })}>{children}</a>;
  return /^https:/.test(href) ? <a href={href}>{children}</a> : children;
}

/** A keyboard must be able to scroll what is wider than the page. */
const SCROLLS = { tabIndex: 0, 'data-scrolls': true };
const COMPONENTS = {
  a: Link,
  img: ({ src, alt }: ComponentProps<'img'>) => (
    <img src={PICTURES[`../../../docs/${src}`]} alt={alt} width={1366} height={768} />
  ),
  pre: ({ children }: ComponentProps<'pre'>) => <pre {...SCROLLS}>{children}</pre>,
  table: ({ children }: ComponentProps<'table'>) => (
    <div className="manual-table" {...SCROLLS}>
      <table>{children}</table>
    </div>
  ),
};

export default function ManualPage() {
  const { topic, heading } = useStore(manualDocument, ({ value }) => value);
  const text = use(textOf(topic));
  const article = useRef<HTMLElement>(null);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new topic is read from its top
  useEffect(() => {
    const target = document.getElementById(HEADING_PREFIX + heading);
    if (target) target.scrollIntoView();
    else article.current?.scrollTo(0, 0);
  }, [topic, heading]);
  return (
    <main className="manual">
      <nav aria-label="Contents">
        {MANUAL.map(({ title, topics }) => (
          <div key={title}>
            <h2>{title}</h2>
            {Object.entries(topics).map(([id, name]) => (
              <a
                key={id}
                href={addressOf('manual', { topic: id })}
                aria-current={id === topic ? 'page' : undefined}
              >
                {name}
              </a>
            ))}
          </div>
        ))}
      </nav>
      <article ref={article} {...SCROLLS}>
        <Markdown
          remarkPlugins={[remarkGfm]}
          rehypePlugins={[[rehypeSlug, { prefix: HEADING_PREFIX }]]}
          components={COMPONENTS}
        >
          {text}
        </Markdown>
      </article>
    </main>
  );
}
