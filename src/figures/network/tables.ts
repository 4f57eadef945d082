import { NONE } from '../../engine/networks/topology.ts';
import type { Table } from '../../ui/controls/data.ts';
import type { Moment } from '../data.ts';
import type { Diagram, DrawingStyle, Message, NetworkFigure, Step } from './data.ts';
import { describeControls, describeKind, sectionTitle } from './describe.ts';
import { isClos, matrixTable } from './paullMatrix.ts';
import { isThere } from './states.ts';

function pathTable(diagram: Diagram, settled: number): Table {
  const { positionNames, width, subword, sections, lanes } = diagram;
  function nameOf(lane: number, boundary: number): string | number {
    if (lane === NONE) return '?';
    const position = sections[0].type === 'stage' && lanes[boundary] !== width ? -1 : lane % width;
    return position < 0 ? lane : subword > 1 ? position : positionNames[position] || 'pad';
  }
  const endOf = ({ track, isCleared }: Message) => {
    if (track.length === lanes.length) return [];
    return isCleared ? 'cleared' : 'cut off';
  };
  const rows = diagram.messages
    .filter((message) => isThere(message, settled))
    .map((message) => [message.name, [...message.track.map(nameOf), endOf(message)].flat().join(' → ')]);
  return {
    caption: 'Paths',
    rows: [['Message', 'Its link at the input, then after each row above'], ...rows],
    monoFrom: 0,
  };
}

function conflictTable({ conflicts }: Diagram): Table[] {
  const rows = conflicts.map(({ stage, place, sources }) => [`Stage ${stage + 1}`, place, sources]);
  return rows.length === 0
    ? []
    : [{ caption: 'Conflicts', rows: [['After', 'Link', 'Needed by'], ...rows], monoFrom: 1 }];
}

function chainTable(
  { colourings, messages }: Diagram,
  { colouring = 0 }: Step,
  step: number,
  drawing: DrawingStyle,
): Table[] {
  const sides = drawing === 'textbook' ? ['upper', 'lower'] : ['A', 'B'];
  const rows = (colourings?.[colouring]?.chains ?? []).map(({ links, isCycle }, index) => [
    `${isCycle ? 'Cycle' : 'Path'} ${index + 1}`,
    links
      .map((link) => `${messages[link.message].name} (${link.step <= step ? sides[link.side] : 'not set'})`)
      .join(', '),
  ]);
  return rows.length === 0
    ? []
    : [{ caption: 'Constraint graph', rows: [['Chain', 'Messages and their sides'], ...rows] }];
}

/** Every control word is whole here, however wide the network. */
export function networkTables({ trace, drawing }: NetworkFigure, { step }: Moment): Table[] {
  const { title, diagram, words, steps } = trace;
  const { section: current, settled } = steps[step];
  const rows = [
    [
      'Row',
      'Kind',
      drawing === 'textbook' ? 'Settings, from the top' : 'Controls, switch 0 last',
      'Word after it',
    ],
    ['Input', '', '', words[0]],
    ...diagram.sections.map((section, index) => [
      sectionTitle(section),
      describeKind(section),
      describeControls(section, diagram, drawing),
      words[index + 1] ?? 'blocked',
    ]),
  ];
  return [
    { caption: title, rows, monoFrom: 2, current: current === undefined ? undefined : current + 1 },
    ...conflictTable(diagram),
    ...chainTable(diagram, steps[step], step, drawing),
    ...(isClos(diagram) ? [matrixTable(diagram, settled)] : []),
    pathTable(diagram, settled),
  ];
}
