import { StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { COLOURS } from './language.ts';

const KEYWORDS =
  /^(?:if|else|for|while|do|switch|case|default|break|continue|goto|return|sizeof|typedef|struct|union|enum|static|inline|const|void|unsigned|signed|char|short|int|long|float|double|bool|\w+_t|__m\d+[id]?)\b/;

export const UNWRAPPED_TEXT: Extension = EditorView.editorAttributes.of({ class: 'is-listing' });
export const PLAIN_TEXT: Extension = [UNWRAPPED_TEXT, EditorView.lineWrapping];

/** Only colours. The engine has the parser. */
export const C_LANGUAGE: Extension = [
  PLAIN_TEXT,
  EditorState.tabSize.of(2),
  StreamLanguage.define({
    startState: () => ({ isInComment: false }),
    token(stream, state) {
      if (state.isInComment || stream.match('/*')) {
        state.isInComment = !stream.match(/^.*?\*\//);
        if (state.isInComment) stream.skipToEnd();
        return 'comment';
      }
      if (stream.match(/^\/\/.*/)) return 'comment';
      if (stream.match(/^#\s*\w+/)) return 'meta';
      if (stream.match(KEYWORDS)) return 'keyword';
      if (stream.match(/^(?:\d[\w.]*|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)+')/)) return 'number';
      if (!stream.match(/^\w+/)) stream.next();
      return null;
    },
  }),
  syntaxHighlighting(COLOURS),
];
