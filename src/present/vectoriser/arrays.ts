import { range } from '../../engine/bits/word.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { Compiled } from '../../engine/vectoriser/compile.ts';
import { ELEMENTS } from '../../engine/vectoriser/elements.ts';
import { isPicture } from '../../engine/vectoriser/running.ts';
import { type Arrays, type Expression, evaluate, type Variable } from '../../engine/vectoriser/source.ts';
import type { BarsPanel } from '../../figures/bars/data.ts';
import type { GridPanel } from '../../figures/grid/data.ts';
import type { MapPanel } from '../../figures/map/data.ts';
import type { PanelFigure } from '../../figures/panels/data.ts';
import { stepsOf } from '../topics/panels.ts';
import { planOf } from './matching.ts';

/** The elements that a strip has room for, by their bytes. */
const COLUMNS: Record<number, number> = { 1: 24, 2: 16, 4: 10 };
const [MAX_OPERANDS, MAX_PICTURES] = [4, 2];

function variablesIn(expression: Expression): Variable[] {
  if (expression.kind === 'operator')
    return [...variablesIn(expression.left), ...variablesIn(expression.right)];
  return expression.kind === 'variable' ? [expression.variable] : [];
}

const valueText = (value: number) =>
  String(Number.isInteger(value) ? value : Number(value.toPrecision(4))).replace('-', '−');

/** The last statement's arrays. Its result is what the machine left, shown trip by trip. */
export function arraysFigure(
  { statements, lines }: Compiled,
  start: Arrays,
  end: Arrays,
  counts: BarsPanel,
  verdict: string,
  showsPictures: boolean,
): PanelFigure {
  const last = statements[statements.length - 1];
  const { width, sections } = last;
  const { target, expression } = last.statement;
  const before = evaluate(
    statements.slice(0, -1).map(({ statement }) => statement),
    start,
  );
  const allOperands = [...new Set(variablesIn(expression))];
  const isPictured = showsPictures && isPicture(target);
  const operands = allOperands.slice(0, isPictured ? MAX_PICTURES : MAX_OPERANDS);
  const leftOut = [
    statements.length > 1 && `This is the last of ${statements.length} statements.`,
    operands.length < allOperands.length &&
      `Only ${operands.length} of its ${allOperands.length} operands are drawn.`,
  ].filter(Boolean);
  const [result, inSections] = [end.get(target) ?? [], width * sections];
  const summary = [...leftOut, planOf(last), verdict].join(' ');
  const loopAt = (label: string) =>
    range(lines.indexOf(`loop ${label}`) - lines.indexOf(`${label}:`) + 1).map(
      (line) => lines.indexOf(`${label}:`) + line,
    );
  const codeWith = (elements: number[]) => ({
    kind: 'listing' as const,
    title: 'The code',
    frames: [
      ...elements.map((element) => loopAt(`l${2 * statements.length - Number(element < inSections)}`)),
      [],
    ].map((marked) => ({ lines, marked })),
  });

  if (isPictured) {
    const mapOf = (title: string, values: number[]): MapPanel => ({
      kind: 'map',
      title,
      side: Math.sqrt(target.length),
      shades: Uint8Array.from(values),
    });
    return {
      panels: [
        [
          ...operands.map((own) => mapOf(own.name, before.get(own) ?? [])),
          mapOf(last.statement.text, result),
        ],
        [counts],
      ],
      steps: stepsOf([summary]),
      hint: 'Change + to +: and back. A sum that wraps turns dark just where it should be white.',
    };
  }
  // A long array shows its start and its end, where the remainder is.
  const columns = Math.min(COLUMNS[ELEMENTS[target.element].bytes], target.length);
  const shown = range(columns).map((column) =>
    column < columns / 2 ? column : target.length - columns + column,
  );
  const tripOf = (element: number) =>
    element < inSections ? Math.floor(element / width) : sections + element - inSections;
  const firsts = shown.filter(
    (element, column) => column === 0 || tripOf(shown[column - 1]) !== tripOf(element),
  );
  const cellsOf = (values: number[], lastTrip = Infinity) =>
    shown.map((element) =>
      tripOf(element) > lastTrip
        ? undefined
        : {
            text: valueText(values[element]),
            hue: element < inSections ? (0.6 + 0.382 * tripOf(element)) % 1 : undefined,
            isDashed: element >= inSections,
          },
    );
  const given = operands.map((own) => ({ name: own.name, cells: cellsOf(before.get(own) ?? []) }));
  const strips: GridPanel = {
    kind: 'grid',
    title: 'Element',
    headings: shown.map(String),
    frames: [...firsts.map(tripOf), Infinity].map((trip) => [
      ...given,
      { name: `${target.name} :=`, cells: cellsOf(result, trip) },
    ]),
  };
  const sentences = firsts.map((element) => {
    const [trip, first] = [tripOf(element), element - (element % width)];
    return element < inSections
      ? `Iteration ${withCommas(trip + 1)} does elements ${first} to ${first + width - 1} at once.`
      : `Element ${element} goes through the scalar loop by itself.`;
  });
  return {
    panels: [[strips], [codeWith(firsts), counts]],
    steps: stepsOf([...sentences, summary]),
    hint: 'Each section has a colour, and the remainder is dashed. A long array shows its two ends.',
  };
}
