import { note, sizeToFit, text } from '../../../drawing/marks.ts';
import type { Shape } from '../../../drawing/shapes.ts';
import { LETTER_WIDTH } from '../../../drawing/shapes.ts';
import { range } from '../../../engine/bits/word.ts';
import type { StageSection } from '../data.ts';
import { STATE_NAMES, SYMBOLS, settingWord } from '../describe.ts';
import type { TextbookLayout } from '../layout.ts';
import { addressSize } from './layout.ts';

const TITLE_SIZE = 12;
const MAX_WRITTEN_SETTINGS = 8;

/** Each column's name, and under it its settings from the top, where they are few. */
function columnHeading(
  layout: TextbookLayout,
  stage: StageSection,
  section: number,
  settled: number,
): Shape[] {
  const { box, hiddenBy } = layout.columns[section];
  const top = layout.point(0, -layout.halfBreadth).y - (stage.role ? 4 : 0);
  const gaps = [section - 1, section + 1].map((other) =>
    Math.abs((layout.columns[other]?.box[0] ?? Infinity) - box[0]),
  );
  const room = hiddenBy.some(Boolean)
    ? layout.shortestSection
    : Math.min(layout.shortestSection, ...gaps.map((gap) => gap * 1.08));
  if (hiddenBy.every(Boolean)) {
    // One heading stands for all the stages that are folded away.
    if (
      !hiddenBy.some((fold) => fold?.first === section) ||
      layout.columns[section - 1].hiddenBy.every(Boolean)
    )
      return [];
    const last = layout.diagram.sections.length - 1 - section;
    const x = (box[0] + layout.columns[last].box[1]) / 2;
    return [
      note(x, top - 26, `${room < 70 ? '' : 'Stages '}${section + 1}–${last + 1}`, 'middle', TITLE_SIZE),
    ];
  }

  const x = (box[0] + box[1]) / 2;
  const titles = [stage.role?.title ?? [], `Stage ${stage.number}`].flat();
  const title =
    titles.find(({ length }) => length * TITLE_SIZE * LETTER_WIDTH < room * 0.85) ?? String(stage.number);
  const [{ inputs, outputs }] = stage.switches;
  const isLarge = stage.role || inputs.length > 2;
  const word = isLarge ? `${inputs.length} × ${outputs.length}` : settingWord(stage, settled);
  const size = Math.min(15, sizeToFit(word, room * 0.85, 15));
  const isWritten =
    (isLarge || (stage.switches.length <= MAX_WRITTEN_SETTINGS && /[^x–]/.test(word))) &&
    size >= 11 &&
    !layout.diagram.isBuilding;
  return [
    note(x, top - 26, title, 'middle', TITLE_SIZE),
    ...(isWritten ? [text(x, top - 10, word, isLarge ? 12 : size, { isMono: true, isBold: !isLarge })] : []),
  ];
}

/** Explains the symbols that the columns' settings use. */
function legend(layout: TextbookLayout, headings: Shape[]): Shape[] {
  const written = headings
    .flatMap((shape) => (shape.kind === 'label' && shape.isMono && shape.isBold ? shape.text : []))
    .join('');
  const states = (['straight', 'cross', 'upper', 'lower', 'idle', 'wire', 'blocked'] as const).filter(
    (state) => written.includes(SYMBOLS[state]),
  );
  const meanings = states
    .map(
      (state) => `${SYMBOLS[state]} ${state === 'blocked' ? 'at or after a conflict' : STATE_NAMES[state]}`,
    )
    .join(', ');
  const { boundaries, halfBreadth } = layout;
  const [start, end] = [boundaries[0], boundaries[boundaries.length - 1]];
  const [stage] = layout.diagram.sections as StageSection[];
  const radix = stage.tagDigit === undefined ? 2 : stage.switches[0].outputs.length;
  const choices =
    radix > 2
      ? [`Ports are numbered in base ${radix}`]
      : states.length > 0
        ? [`Settings from the top: ${meanings}`, meanings]
        : [];
  const words = choices.find(({ length }) => length * 11.5 * LETTER_WIDTH < end - start + 60);
  const { x, y } = layout.point((start + end) / 2, halfBreadth + 17);
  return words ? [note(x, y, words, 'middle', 11.5)] : [];
}

export function textbookHeadings(layout: TextbookLayout, settled: number): Shape[] {
  const { diagram, boundaries, token, halfBreadth } = layout;
  const y = layout.point(0, -halfBreadth).y - 26;
  const style = { isBold: true };
  const ends = [
    text(boundaries[0] - token.width / 2 - 6, y, 'In', TITLE_SIZE, { ...style, anchor: 'end' }),
    text(boundaries[boundaries.length - 1] + token.width / 2 + 6, y, 'Out', TITLE_SIZE, {
      ...style,
      anchor: 'start',
    }),
  ];
  const columns = diagram.sections.flatMap((section, index) =>
    section.type === 'stage' ? columnHeading(layout, section, index, settled) : [],
  );
  return [...ends, ...columns, ...legend(layout, columns)];
}

/** The ports' addresses, thinned out until they fit. Those of the `lit` source and its destinations are always there. */
export function portLabels(layout: TextbookLayout, areaWidth: number, lit?: number): Shape[] {
  const { diagram, boundaries, pixel, token, litToken } = layout;
  const size = addressSize(layout.pitch / pixel, areaWidth) * pixel;
  const spacing = layout.offset(0, 1) - layout.offset(0, 0);
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2((size * 1.15) / spacing)));
  const used = new Set(diagram.messages.map(({ source }) => source));

  return [0, diagram.sections.length].flatMap((boundary) => {
    const side = boundary === 0 ? -1 : 1;
    const isLit = (port: number) => (boundary === 0 ? port : diagram.outputs[port]) === lit;
    const isUsed = (port: number) => (boundary === 0 ? used.has(port) : diagram.outputs[port] >= 0);
    const kept: number[] = [];
    const hasRoom = (port: number) => kept.every((other) => Math.abs(other - port) * spacing >= size * 1.15);
    const ports = range(diagram.width);
    for (const port of [...ports.filter(isLit), ...ports.filter((port) => port % stride === 0)])
      if (hasRoom(port)) kept.push(port);

    return kept.map((port) => {
      const gap = (isLit(port) ? litToken : token).width / 2 + 6 * pixel;
      const { x, y } = layout.point(boundaries[boundary] + side * gap, layout.offset(boundary, port));
      const anchor = side < 0 ? 'end' : 'start';
      const fill = isLit(port) || (isUsed(port) && stride === 1) ? 'ink' : 'muted';
      return text(x, y, diagram.addresses[port], size, { anchor, fill, isMono: true, isBold: isLit(port) });
    });
  });
}
