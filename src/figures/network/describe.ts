import { formatBits } from '../../engine/bits/word.ts';
import type { Switch } from '../../engine/networks/topology.ts';
import { NONE } from '../../engine/networks/topology.ts';
import type { Diagram, DrawingStyle, NetworkTrace, Section, StageSection } from './data.ts';
import type { ShownState } from './states.ts';
import { AFTER_EVERY_STEP, isTwoByTwo, shownStates } from './states.ts';

const MAX_BINARY_IN_A_TABLE = 32;

export const SYMBOLS: Record<ShownState, string> = {
  straight: '0',
  cross: '1',
  upper: 'U',
  lower: 'L',
  idle: 'x',
  unset: '·',
  blocked: '!',
  wire: '–',
};

export const STATE_NAMES: Record<ShownState, string> = {
  straight: 'straight',
  cross: 'cross',
  upper: 'upper broadcast',
  lower: 'lower broadcast',
  idle: 'idle',
  unset: 'not set',
  blocked: 'blocked',
  wire: 'no switch',
};

export function stageKind({ shape, switches: [{ inputs, outputs }] }: StageSection): string {
  if (!shape) return `${inputs.length} × ${outputs.length}`;
  return shape.wiring === 'exchange'
    ? `distance ${shape.distance}`
    : shape.wiring.replace('reverse-', 'rev. ');
}

/** A stage's settings from the top, as books write them. */
export function settingWord(stage: StageSection, settled = AFTER_EVERY_STEP): string {
  const states = shownStates(stage, settled);
  // A single wire that goes past a stage is no place for a switch.
  return states
    .flatMap((state, index) => (stage.switches[index].inputs.length > 1 ? SYMBOLS[state] : []))
    .join('');
}

const hasLargeSwitches = (sections: Section[]) =>
  sections.some(
    (section) =>
      section.type === 'stage' && section.switches.some((each) => !each.isWire && !isTwoByTwo(each)),
  );

/** The settings of switches of any size: for each switch, the input that feeds each of its outputs. */
function connections({ switches, setting }: StageSection): string {
  const feedsOf = ({ inputs, outputs }: Switch) =>
    outputs.map((link) => (setting[link] === NONE ? 'x' : inputs.indexOf(setting[link]))).join(' ');
  return switches.map(feedsOf).join(' | ');
}

export function sectionTitle(section: Section): string {
  if (section.type === 'stage') return `Stage ${section.number}`;
  return section.type === 'mask' ? 'Mask' : section.title;
}

/** The settings as a register holds them, switch 0 last: a word for each network that stands in the stage. */
export function controlWord(
  stage: StageSection,
  width: number,
  settled: number,
  maxBinaryDigits: number,
): string {
  const digits = [...settingWord(stage, settled)];
  const words: string[] = [];
  for (let start = 0; start < digits.length; start += width / 2) {
    const own = digits.slice(start, start + width / 2);
    // In hex, a switch that is idle or missing counts as 0, and no other symbol can be written.
    const isNumber = own.every((digit) => '01x–'.includes(digit));
    if (own.length <= maxBinaryDigits) words.unshift(own.reverse().join(''));
    else
      words.unshift(
        isNumber
          ? formatBits(
              Uint8Array.from(own, (digit) => Number(digit === '1')),
              0,
            )
          : '····',
      );
  }
  return words.join(' ');
}

export function describeKind(section: Section): string {
  if (section.type !== 'stage') return '';
  return stageKind(section) + (section.idle ? ', idle' : '');
}

export function describeControls(
  section: Section,
  { width, sections }: Pick<Diagram, 'width' | 'sections'>,
  drawing: DrawingStyle,
  maxBinaryDigits = MAX_BINARY_IN_A_TABLE,
): string {
  if (section.type === 'transfer') return '';
  if (section.type === 'mask') return formatBits(section.mask, maxBinaryDigits);
  if (hasLargeSwitches(sections)) return connections(section);
  if (drawing === 'textbook') return settingWord(section);
  const word = controlWord(section, width, AFTER_EVERY_STEP, maxBinaryDigits);
  return word.includes('····') && maxBinaryDigits > 0
    ? controlWord(section, width, AFTER_EVERY_STEP, Infinity)
    : word;
}

export function valueOut({ diagram, result }: NetworkTrace): string {
  return diagram.conflicts.length > 0 ? 'blocked' : result;
}

export function keyTo(sections: Section[], drawing: DrawingStyle): string[] {
  if (hasLargeSwitches(sections))
    return [
      'Switches from the top, with | between them. For each output, the input that feeds it, from 0; x is idle.',
    ];
  return [
    drawing === 'textbook'
      ? 'Switches from the top: 1 is cross, 0 is straight.'
      : 'Bit 0 is the least significant. Bit k of a word sets switch k, counted from bit 0: 1 swaps, 0 passes.',
    'U and L broadcast the upper and the lower input; x is idle, – has no switch, ? is not set, ! is blocked.',
  ];
}

/** The controls as a plain table that can be pasted into code or notes. */
export function controlsAsText({ title, diagram }: NetworkTrace, drawing: DrawingStyle): string {
  const rows = diagram.sections
    .filter((section) => section.type !== 'transfer')
    .map((section) => [
      sectionTitle(section),
      section.type === 'stage' ? stageKind(section) : '',
      ...(drawing === 'register'
        ? [describeControls(section, diagram, drawing, 0).replaceAll('····', 'none')]
        : []),
      describeControls(section, diagram, drawing, Infinity).replaceAll('·', '?'),
    ]);
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const conflicts = diagram.conflicts.map(
    ({ stage, place, sources }) => `Conflict in stage ${stage + 1}, ${place}: sources ${sources}.`,
  );
  const lines = [
    ...[title, ...keyTo(diagram.sections, drawing), ...conflicts].map((line) => `# ${line}`),
    ...rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column])).join('  ')),
  ];
  return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}
