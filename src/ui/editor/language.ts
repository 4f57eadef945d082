import { autocompletion, type Completion, type CompletionContext } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { group } from 'd3-array';
import { memoizeLast } from '../../engine/cache.ts';
import type { DialectView, FormView } from './data.ts';
import { factsOf } from './FormHelp.tsx';

export const COLOURS = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '650' },
  { tag: tags.number, color: 'var(--side-b)' },
  { tag: [tags.labelName, tags.meta], color: 'var(--side-a)' },
]);

const MAX_FORMS_IN_HELP = 4;

function spellingsOf({ name, aliases = [] }: FormView): string[] {
  return [name, ...aliases].map((spelling) => spelling.toLowerCase().replaceAll(',', '.'));
}

/** A large table is searched for every token, so its forms are kept by their first letter. */
const byInitial = memoizeLast((forms: FormView[]) =>
  group(
    forms.flatMap((form) =>
      [...new Set(spellingsOf(form).map(([initial]) => initial))].map((initial) => ({ initial, form })),
    ),
    ({ initial }) => initial,
  ),
);

/** The forms whose mnemonic starts this text, and how long it is. The longest mnemonic wins. */
function formsAt(text: string, dialect: DialectView): { forms: FormView[]; length: number } {
  const start = text.slice(0, 24).toLowerCase().replaceAll(',', '.');
  const forms = (byInitial(dialect.forms).get(start[0]) ?? []).map(({ form }) => form);
  const lengthOf = (form: FormView) =>
    Math.max(
      0,
      ...spellingsOf(form).map((name) =>
        start.startsWith(name) && !/[\w-]/.test(start[name.length] ?? '') ? name.length : 0,
      ),
    );
  const length = Math.max(0, ...forms.map(lengthOf));
  return { length, forms: length === 0 ? [] : forms.filter((form) => lengthOf(form) === length) };
}

function tokenIn(stream: StringStream, dialect: DialectView): string | null {
  const commentAt = stream.string.search(dialect.syntax.comment);
  if (commentAt >= 0 && stream.pos >= commentAt) {
    stream.skipToEnd();
    return 'comment';
  }
  if (stream.eatSpace()) return null;
  if (stream.string.slice(0, stream.pos).trim() === '' && stream.match(/^\.\w+/)) return 'meta';
  if (stream.match(/^[\w$]+(?: \d+)?:/)) return 'labelName';
  const { length } = formsAt(stream.string.slice(stream.pos), dialect);
  if (length > 0) {
    stream.pos += length;
    return 'keyword';
  }
  if (stream.match(new RegExp(`^(?:${dialect.syntax.word.source})`, 'i')))
    return /^[-#\d]/.test(stream.current()) ? 'number' : null;
  stream.next();
  return null;
}

export function helpElement(forms: FormView[]): HTMLElement {
  const dom = document.createElement('div');
  dom.className = 'editor-help';
  for (const form of forms.slice(0, MAX_FORMS_IN_HELP)) {
    const lines = [
      ['code', form.syntax],
      ['p', form.summary],
      ['small', [form.note, factsOf(form)].filter(Boolean).join(' ')],
    ];
    for (const [tag, text] of lines) dom.appendChild(document.createElement(tag)).textContent = text;
  }
  if (forms.length > MAX_FORMS_IN_HELP)
    dom.appendChild(document.createElement('small')).textContent =
      `The Reference has all ${forms.length} forms.`;
  return dom;
}

function complete(context: CompletionContext, dialect: DialectView, directives: Record<string, string>) {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const word = context.matchBefore(/[\w.-]*/);
  if (
    !word ||
    dialect.syntax.comment.test(before) ||
    (word.text === '' && !context.explicit) ||
    /^-?\d/.test(word.text)
  )
    return null;
  const earlier = before
    .slice(0, word.from - line.from)
    .replace(/^.*[:;]/, '')
    .replace(/^\s*\(\w+\)/, '')
    .trim();

  let options: Completion[];
  if (earlier === '') {
    const names = [...new Set(dialect.forms.map(({ name }) => name))];
    options = [
      ...names.map((label) => ({
        label,
        info: () => helpElement(dialect.forms.filter(({ name }) => name === label).slice(0, 2)),
      })),
      ...Object.entries({ ...directives, ...dialect.directives }).map(([name, info]) => ({
        label: `.${name}`,
        info,
      })),
    ];
  } else if (earlier === '.core') {
    options = dialect.cores.map(({ id, summary }) => ({ label: id, info: summary }));
  } else {
    // Any name can be a register, so offering these unasked would overwrite the user's own.
    if (!context.explicit) return null;
    const labels = Array.from(context.state.doc.toString().matchAll(/^\s*(\w+):/gm), ([, name]) => name);
    options = [...labels, ...dialect.registers].map((label) => ({ label }));
  }
  // Once the word is whole, Enter should start a new line.
  const isWhole = options.some(({ label }) => label.toLowerCase() === word.text.toLowerCase());
  return isWhole && !context.explicit ? null : { from: word.from, options };
}

/** Highlighting, completion and help, all from a dialect's own table. */
export function languageFor(
  dialect: DialectView,
  directives: Record<string, string>,
  core: string | undefined,
): Extension {
  return [
    EditorView.lineWrapping,
    StreamLanguage.define({ token: (stream) => tokenIn(stream, dialect) }),
    syntaxHighlighting(COLOURS),
    autocompletion({ icons: false, override: [(context) => complete(context, dialect, directives)] }),
    hoverTooltip(({ state }, position) => {
      const line = state.doc.lineAt(position);
      for (const { index } of line.text.split(dialect.syntax.comment)[0].matchAll(/(?<![\w.,-])[a-z]/gi)) {
        const { forms, length } = formsAt(line.text.slice(index), dialect);
        const pos = line.from + index;
        if (length === 0 || position < pos || position > pos + length) continue;
        const ofThisCore = forms.filter(({ cores }) => !cores || cores.includes(core ?? ''));
        return {
          pos,
          end: pos + length,
          create: () => ({ dom: helpElement(ofThisCore.length > 0 ? ofThisCore : forms) }),
        };
      }
      return null;
    }),
  ];
}
