import { autocompletion, type CompletionContext } from '@codemirror/autocomplete';
import { StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, hoverTooltip } from '@codemirror/view';
import { group } from 'd3-array';
import type { DialectView, FormView } from './data.ts';
import { COLOURS, helpElement } from './language.ts';

/** In a compiler's listing the mnemonic is the first word after any label, and the table need not be searched for it. */
const BEFORE_MNEMONIC = /^\s*(?:[\w.$]+:\s*)?/;
const MNEMONIC = /^[a-z][\w.]*/i;

const mnemonicStartIn = (line: string) => BEFORE_MNEMONIC.exec(line)?.[0].length ?? 0;

function tokenIn(stream: StringStream, comment: RegExp): string | null {
  const isAtHead = stream.pos === mnemonicStartIn(stream.string);
  const commentAt = stream.string
    .replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => ' '.repeat(quoted.length))
    .search(comment);
  if (commentAt >= 0 && stream.pos >= commentAt) {
    stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.match(/^[\w.$]+:(?=\s|$)/) || (stream.sol() && stream.match(/^\S.*\):\s*$/))) return 'labelName';
  if (isAtHead && stream.match(/^\.\w+/)) return 'meta';
  if (isAtHead && stream.match(MNEMONIC)) return 'keyword';
  if (stream.match(/^(?:[#$]?-?\d[\w.]*|"(?:[^"\\]|\\.)*")/)) return 'number';
  if (!stream.match(/^[\w.]+/)) stream.next();
  return null;
}

/** Highlighting, completion and help for a listing, whose lines are indented with tabs. */
export function listingLanguageFor({ forms, syntax: { comment } }: DialectView): Extension {
  const byName = group(forms, ({ name }) => name);
  // AT&T syntax adds a letter for the size, or two to an extension.
  const formsNamed = (name: string): FormView[] | undefined =>
    byName.get(name) ??
    byName.get(name.replace(/^mov([sz])[bwl][wlq]$/, 'mov$1x')) ??
    byName.get(name.replace(/[bwlq]$/, ''));
  const options = Array.from(byName, ([label, own]) => ({ label, info: () => helpElement(own.slice(0, 2)) }));

  function complete(context: CompletionContext) {
    const line = context.state.doc.lineAt(context.pos);
    const word = context.matchBefore(/[a-z][\w.]*/i);
    const isAtHead = word?.from === line.from + mnemonicStartIn(line.text);
    // Once the word is whole, Enter should start a new line.
    return word && isAtHead && (context.explicit || !formsNamed(word.text.toLowerCase()))
      ? { from: word.from, options }
      : null;
  }

  return [
    EditorState.tabSize.of(2),
    EditorView.editorAttributes.of({ class: 'is-listing' }),
    StreamLanguage.define({ token: (stream) => tokenIn(stream, comment) }),
    syntaxHighlighting(COLOURS),
    autocompletion({ icons: false, override: [complete] }),
    hoverTooltip(({ state }, position) => {
      const line = state.doc.lineAt(position);
      const pos = line.from + mnemonicStartIn(line.text);
      const [name = ''] = MNEMONIC.exec(line.text.slice(pos - line.from)) ?? [];
      const own = formsNamed(name.toLowerCase());
      return own && position >= pos && position <= pos + name.length
        ? { pos, end: pos + name.length, create: () => ({ dom: helpElement(own) }) }
        : null;
    }),
  ];
}
