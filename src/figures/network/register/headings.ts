import { CHARACTER_WIDTH, type Label, type Shape } from '../../../drawing/shapes.ts';
import type { Section, StageSection } from '../data.ts';
import { controlWord, stageKind } from '../describe.ts';
import { alongSection, gutterLabel, type Layout, sectionLength } from '../layout.ts';

const MAX_BINARY_DIGITS = 8;
const SMALLEST_WORD_SIZE = 9;
const TEXT_CHARACTER_WIDTH = 0.46;

/** Shrinks a word to fit, and past that leaves out its middle. The table view has it whole. */
function fitWord(word: string, room: number, largest: number): { text: string; size: number } {
  const size = Math.max(SMALLEST_WORD_SIZE, Math.min(largest, room / (word.length * CHARACTER_WIDTH)));
  const max = Math.floor(room / (size * CHARACTER_WIDTH) + 0.01);
  if (word.length <= max) return { text: word, size };
  const tail = Math.max(1, Math.floor((max - 2) / 2));
  return { text: `${word.slice(0, Math.max(0, max - 1 - tail))}…${word.slice(-tail)}`, size };
}

function stageHeading(layout: Layout, stage: StageSection, index: number, settled: number): Shape[] {
  const length = layout.shortestSection;
  const room = layout.flow === 'down' ? layout.gutter - 12 : length - 10;
  const isRoomy = layout.flow === 'across' || length > 44;
  const titleSize = isRoomy ? 11.5 : 11;
  const isIdle = stage.idle && stage.setAt.every((step) => step <= settled);
  const shortKind = stageKind(stage).replace('distance', 'd');
  const idle = isIdle ? ' · idle' : '';
  const titles = [stageKind(stage) + idle, shortKind + idle, isIdle ? 'idle' : shortKind].map(
    (kind) => `${stage.number} · ${kind}`,
  );
  const title =
    titles.find((text) => text.length * titleSize * TEXT_CHARACTER_WIDTH <= room) ?? String(stage.number);
  const word = fitWord(
    controlWord(stage, layout.diagram.width, settled, MAX_BINARY_DIGITS),
    room,
    isRoomy ? 17 : 12,
  );

  const middle = alongSection(layout, index, 0.5);
  const control: Label = {
    ...gutterLabel(layout, middle, isRoomy ? 8 : 6.5, word.text, word.size),
    fill: isIdle ? 'muted' : 'ink',
    isMono: true,
    isBold: !isIdle,
  };
  if (layout.flow === 'down' && length < 27) return [{ ...control, at: { x: control.at.x, y: middle } }];
  return [gutterLabel(layout, middle, isRoomy ? -10 : -7, title, titleSize), control];
}

/** One caption across the run of stages that subwords leave idle. */
function idleCaption(layout: Layout): Shape[] {
  const { sections, subword } = layout.diagram;
  const isIdle = (section: Section) => section.type === 'stage' && section.idle === 'subword';
  const [first, last] = [sections.findIndex(isIdle), sections.findLastIndex(isIdle)];
  if (first < 0 || layout.pixel < 1 || layout.diagram.colourings) return [];
  const [start, end] = [layout.boundaries[first], layout.boundaries[last + 1]];
  const room = layout.extent(end - start, 2 * layout.halfBreadth).width;
  const size = 12.5;
  const widthOf = (text: string) => text.length * size * 0.52 + 16;
  const texts = [
    `Idle: these stages only move bits inside subwords of ${subword} bits`,
    'Idle inside subwords',
  ];
  const text = texts.find((candidate) => widthOf(candidate) <= room) ?? 'Idle';
  // On a boundary, where there are no switches to cover.
  const centre = layout.point(layout.boundaries[Math.ceil((first + last + 1) / 2)], 0);
  return [
    { kind: 'box', centre, width: widthOf(text), height: 22, radius: 11, fill: 'paper', stroke: 'edge' },
    { kind: 'label', at: centre, text, size, fill: 'ink' },
  ];
}

export function registerHeadings(layout: Layout, settled: number): Shape[] {
  const { diagram, boundaries, flow } = layout;
  const caption = (along: number, text: string): Label => ({
    ...gutterLabel(layout, along, 0, text, 11.5),
    fill: 'ink',
    isBold: true,
  });
  const sections = diagram.sections.flatMap((section, index) =>
    section.type === 'stage' ? stageHeading(layout, section, index, settled) : [],
  );
  // Turned, the ends' names move outward, clear of the first and last headings.
  const outward = flow === 'across' ? 14 : 0;
  const lift = sectionLength(layout, 0) < 54 && flow === 'down' ? 5 : 0;
  const [input, output] = [
    boundaries[0] - outward - lift,
    boundaries[boundaries.length - 1] + outward + lift,
  ];
  return [
    caption(input, 'In'),
    ...sections,
    caption(output, 'Out'),
    ...(diagram.instructions ? [] : idleCaption(layout)),
  ];
}
