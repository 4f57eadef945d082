import {
  type EditorState,
  type Extension,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, EditorView, GutterMarker, gutterLineClass } from '@codemirror/view';

/** Breakpoints, and the lines that the run is at. */

class ClassMarker extends GutterMarker {
  constructor(elementClass: string) {
    super();
    this.elementClass = elementClass;
  }
}

const BREAKPOINT = new ClassMarker('has-breakpoint');
const NEXT = new ClassMarker('is-next');
const LIT = Decoration.mark({ class: 'is-lit' });
const PICTURED = Decoration.line({ class: 'is-pictured' });

function startsOf(doc: Text, lines: readonly number[]): number[] {
  const existing = [...new Set(lines)].filter((line) => line >= 1 && line <= doc.lines);
  return existing.sort((one, other) => one - other).map((line) => doc.line(line).from);
}

interface RunPlace {
  pictured: readonly number[];
  next: readonly number[];
  lit?: { from: number; to: number };
}

export const setBreakpoints = StateEffect.define<readonly number[]>();
export const setPlace = StateEffect.define<RunPlace>();

/** A breakpoint holds on to its line's text, so it moves with that text and goes when all of it is deleted. */
const breakpoints = StateField.define<readonly number[]>({
  create: () => [],
  update(lines, { effects, changes, startState, newDoc, docChanged }) {
    const given = effects.find((effect) => effect.is(setBreakpoints));
    if (given) return given.value;
    if (!docChanged) return lines;
    const moved = startsOf(startState.doc, lines).flatMap((start) => {
      const { text, to } = startState.doc.lineAt(start);
      const from = changes.mapPos(start + Math.max(0, text.search(/\S/)), 1);
      const isDeleted = text.trim() !== '' && from >= changes.mapPos(to, -1);
      return isDeleted ? [] : newDoc.lineAt(from).number;
    });
    return [...new Set(moved)];
  },
});

const place = StateField.define<RunPlace>({
  create: () => ({ pictured: [], next: [] }),
  update: (current, { effects }) => effects.find((effect) => effect.is(setPlace))?.value ?? current,
});

export function breakpointsIn(state: EditorState): readonly number[] {
  return state.field(breakpoints);
}

export const lineMarks: Extension = [
  breakpoints,
  place,
  gutterLineClass.compute([breakpoints, 'doc'], (state) =>
    RangeSet.of(startsOf(state.doc, state.field(breakpoints)).map((start) => BREAKPOINT.range(start))),
  ),
  gutterLineClass.compute([place, 'doc'], (state) =>
    RangeSet.of(startsOf(state.doc, state.field(place).next).map((start) => NEXT.range(start))),
  ),
  EditorView.decorations.compute([place, 'doc'], (state) =>
    Decoration.set(startsOf(state.doc, state.field(place).pictured).map((start) => PICTURED.range(start))),
  ),
  EditorView.decorations.compute([place, 'doc'], (state) => {
    const { lit } = state.field(place);
    return Decoration.set(
      lit && lit.from < lit.to && lit.to <= state.doc.length ? [LIT.range(lit.from, lit.to)] : [],
    );
  }),
];
