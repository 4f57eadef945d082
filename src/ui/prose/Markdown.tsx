import './prose.css';
import { Children, type ComponentProps, memo, type ReactNode } from 'react';
import Renderer, { type Components, defaultUrlTransform } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { isShownImage } from '../../engine/lessons/options.ts';
import { Explained } from './Explained.tsx';

/** A user's Markdown. HTML in it stays text, and nothing in it is loaded from anywhere. */

const explained = (children: ReactNode) =>
  Children.map(children, (child) => (typeof child === 'string' ? <Explained>{child}</Explained> : child));

function Link({ href = '', children }: ComponentProps<'a'>) {
  if (href.startsWith('#/')) return <a href={href}>{children}</a>;
  if (!/^(?:https?|mailto):/i.test(href)) return children;
  return (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

const Code = ({ children }: ComponentProps<'code'>) => <code className="code-word">{children}</code>;

/** A keyboard must be able to scroll what is wider than the page. */
const SCROLLS = { tabIndex: 0, 'data-scrolls': true };

const PLAIN: Components = {
  a: Link,
  code: Code,
  h1: 'h3',
  h2: 'h3',
  img: ({ src, alt }) => (typeof src === 'string' && isShownImage(src) ? <img src={src} alt={alt} /> : alt),
  input: ({ checked }) => (checked ? '☑' : '☐'),
  pre: ({ children }) => <pre {...SCROLLS}>{children}</pre>,
  table: ({ children }) => (
    <div className="prose-table" {...SCROLLS}>
      <table>{children}</table>
    </div>
  ),
};
const EXPLAINING: Components = {
  ...PLAIN,
  p: ({ children }) => <p>{explained(children)}</p>,
  li: ({ children }) => <li>{explained(children)}</li>,
};
const PLUGINS = [remarkGfm];
const IN_A_PHRASE = ['code', 'em', 'strong', 'del'];

const addressFor = (url: string, key: string) => (key === 'src' ? url : defaultUrlTransform(url));

/** With `explains`, each term of the glossary explains itself. */
export const Markdown = memo(function Markdown({ text, explains }: { text: string; explains?: boolean }) {
  if (text.trim() === '') return null;
  return (
    <div className="prose markdown">
      <Renderer remarkPlugins={PLUGINS} components={explains ? EXPLAINING : PLAIN} urlTransform={addressFor}>
        {text}
      </Renderer>
    </div>
  );
});

/** One line, with code and emphasis. A choice such as "1." or "> 8" stays as it is typed. */
export function InlineMarkdown({ text }: { text: string }) {
  return (
    <Renderer components={PLAIN} allowedElements={IN_A_PHRASE} unwrapDisallowed>
      {asPhrase(text)}
    </Renderer>
  );
}

/** Escapes what would make a line a list, a heading or a quotation. */
export const asPhrase = (text: string) =>
  text.replace(/\s+/g, ' ').replace(/^(\d*)([-+>#]|\*(?= |$)|(?<=\d)[.)])/, '$1\\$2');
