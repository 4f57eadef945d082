import { commonmarkLanguage } from '@codemirror/lang-markdown';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { PLAIN_TEXT } from './cLanguage.ts';

const COLOURS = HighlightStyle.define([
  { tag: tags.heading, color: 'var(--accent)', fontWeight: '700' },
  { tag: tags.strong, fontWeight: '700' },
  { tag: tags.emphasis, fontStyle: 'italic' },
  { tag: [tags.monospace, tags.url], color: 'var(--side-a)' },
  { tag: tags.labelName, color: 'var(--side-b)', fontWeight: '700' },
]);

/** Only colours. The engine has the parser. */
export const MARKDOWN_LANGUAGE: Extension = [PLAIN_TEXT, commonmarkLanguage, syntaxHighlighting(COLOURS)];
