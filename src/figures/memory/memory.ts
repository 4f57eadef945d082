import { range, sort, sum } from 'd3-array';
import { arrow, note, rectangle, sizeToFit, stroked, text, through } from '../../drawing/marks.ts';
import { originColours, TOKEN_INK } from '../../drawing/paint.ts';
import { CHARACTER_WIDTH, line, type Point, READABLE_TEXT, type Shape } from '../../drawing/shapes.ts';
import type { Area, Moment } from '../data.ts';
import type { GraphEdge } from '../graph/data.ts';
import { placeTags, tagShapes, tagTargets, titleWithTags } from '../graph/tags.ts';
import { type Drawing, type FigureKind, frameOf, oneTable, TITLE_HEIGHT, titleIn } from '../kind.ts';
import type { MemoryFrame, MemoryPanel, MemoryWord } from './data.ts';

const [HEADING_HEIGHT, MAX_PITCH] = [26, 84];
const [ARC_SEGMENTS, MAX_ARC_SPACING] = [32, 70];
const ROOMY = 520;

/** Half an ellipse between two heights. It bulges to the right, or with a negative depth to the left. */
function arc(x: number, from: number, to: number, depth: number): Point[] {
  return range(ARC_SEGMENTS + 1).map((index) => {
    const angle = (Math.PI * index) / ARC_SEGMENTS;
    return { x: x + depth * Math.sin(angle), y: from + ((to - from) * (1 - Math.cos(angle))) / 2 };
  });
}

/** Words stand one under another. Covered edges are drawn on their left, and those that cost on their right. */
function drawMemory({ title, wordBits, frames, joins }: MemoryPanel, area: Area): Drawing {
  const isRoomy = area.width >= ROOMY;
  const [pointerRoom, addressRoom, coverRoom] = isRoomy ? [56, 56, 76] : [36, 16, 36];
  const left = area.left + pointerRoom + addressRoom + coverRoom;
  const width = (area.left + area.width - left) * 0.55;
  const [right, arcRoom] = [left + width, area.left + area.width - left - width - 20];
  const top = area.top + TITLE_HEIGHT + HEADING_HEIGHT;
  const count = frames[0].words.length;
  const pitch = Math.min(MAX_PITCH, (area.top + area.height - top) / count);
  const height = pitch - Math.min(10, pitch / 8);
  const yOf = (address: number) => top + (address + 0.5) * pitch;
  const xOf = (bit: number) => right - (width * bit) / wordBits;

  /** A longer edge bulges further. */
  function pathsOf(edges: GraphEdge[]): Point[][] {
    const lengthOf = ({ from, to }: GraphEdge) => Math.abs(from - to);
    const lengths = sort(new Set(edges.filter(({ isStrong }) => !isStrong).map(lengthOf)));
    const spacing = Math.min(MAX_ARC_SPACING, arcRoom / lengths.length);
    return edges.map((edge) => {
      const [upper, lower] = sort([edge.from, edge.to]);
      const ends = [yOf(upper) + height / 8, yOf(lower) - height / 8] as const;
      return edge.isStrong
        ? arc(left, ...ends, -coverRoom * 0.55)
        : arc(right, ...ends, spacing * (lengths.indexOf(lengthOf(edge)) + 1));
    });
  }
  const block = { centre: { x: left + width / 2, y: top }, width, height: 2 * area.height };
  const placesIn = ({ edges }: MemoryFrame) => placeTags(edges, pathsOf(edges), [block]);

  function wordShapes({ variables, isDashed }: MemoryWord, address: number): Shape[] {
    const y = yOf(address);
    const boxOf = (from: number, to: number, style: Parameters<typeof rectangle>[4]) =>
      rectangle(xOf(to), y - height / 2, xOf(from), y + height / 2, { radius: 5, ...style });
    function labels(name: string, from: number, bits: number, isUsed: boolean): Shape[] {
      const [x, room] = [xOf(from + bits / 2), xOf(from) - xOf(from + bits) - 4];
      const detail = `${bits} ${bits === 1 ? 'bit' : 'bits'}`;
      const hasDetail = height >= 40 && room >= detail.length * CHARACTER_WIDTH * 12;
      const style = { fill: isUsed ? TOKEN_INK : 'muted', isDetail: true } as const;
      const size = sizeToFit(name, room, isUsed ? Math.max(READABLE_TEXT, Math.min(20, height * 0.5)) : 12);
      return [
        text(x, y - (hasDetail ? 8 : 0), name, size, { ...style, isMono: isUsed, isBold: isUsed }),
        ...(hasDetail ? [text(x, y + 11, detail, 12, style)] : []),
      ];
    }
    const used = sum(variables, ({ bits }) => bits);
    return [
      text(area.left + pointerRoom + addressRoom / 2, y, String(address), 13, { isMono: true }),
      boxOf(0, wordBits, { fill: 'sunken', stroke: 'edge' }),
      ...(used < wordBits ? labels('unused', used, wordBits - used, false) : []),
      ...variables.flatMap(({ name, from, bits, hue, isCurrent }) => [
        boxOf(from, from + bits, {
          fill: originColours(hue).fill,
          stroke: isCurrent || isDashed ? 'ink' : originColours(hue).wire,
          strokeWidth: isCurrent ? 3.5 : 1.5,
          isDashed,
        }),
        ...labels(name, from, bits, true),
      ]),
    ];
  }
  function headings({ cost }: MemoryFrame): Shape[] {
    const y = top - HEADING_HEIGHT / 2 + 2;
    return [
      note(area.left + pointerRoom + addressRoom / 2, y, 'Word'),
      ...(isRoomy
        ? [text(left - 12, y, 'Covered', 12, { anchor: 'end', fill: 'accent', isBold: true })]
        : []),
      note(left, y, `bit ${wordBits - 1}`, 'start', 11),
      note(right, y, 'bit 0', 'end', 11),
      text(right + 12, y, `${isRoomy ? 'Not covered: cost' : 'Cost'} ${cost}`, 12, {
        anchor: 'start',
        isBold: true,
      }),
    ];
  }
  return {
    still(moment) {
      const frame = frameOf(frames, moment);
      const { words, edges } = frame;
      const places = placesIn(frame);
      const paths = pathsOf(edges);
      const arcs = (ofStrong: boolean) =>
        paths.filter((_, index) => Boolean(edges[index].isStrong) === ofStrong).map(through);
      return [
        titleIn(area, titleWithTags(title, edges, places)),
        ...headings(frame),
        stroked(arcs(false), 'edge', 1.5),
        stroked(arcs(true), 'accent', 4),
        ...words.flatMap(wordShapes),
        ...tagShapes(edges, places),
      ];
    },
    moving(moment, progress) {
      const before = frameOf(frames, moment.before ?? moment).pointers;
      const { pointers } = frameOf(frames, moment);
      return pointers.flatMap((address, index) => {
        const from = before[index] ?? address;
        const y = yOf(from + (address - from) * progress) + 14 * (index - (pointers.length - 1) / 2);
        const pointing = line(
          { x: area.left + 27, y },
          { x: area.left + pointerRoom + (isRoomy ? 14 : 0), y },
        );
        return [
          text(area.left, y, `AR${index}`, 12, { anchor: 'start', isBold: true }),
          stroked(arrow(pointing), 'ink', 2),
        ];
      });
    },
    actionTargets: tagTargets(frames[0].edges, placesIn(frames[0])),
    joinable: joins && {
      joins,
      width,
      height,
      nodes: frames[0].words.map(({ name }, address) => ({
        name,
        centre: { x: left + width / 2, y: yOf(address) },
      })),
    },
  };
}

function tableRows(panel: MemoryPanel, moment: Moment): string[][] {
  const { words, edges, pointers } = frameOf(panel.frames, moment);
  return [
    ['Word or edge', 'Variables or weight'],
    ...words.map(({ variables }, address) => [
      [`Word ${address}`, ...pointers.flatMap((own, index) => (own === address ? `AR${index}` : []))].join(
        ', ',
      ),
      variables.map(({ name, from, bits }) => `${name} in bits ${from + bits - 1} to ${from}`).join('; '),
    ]),
    ...edges.map(({ from, to, text: weight = '', isStrong }) => [
      `${words[from].name}–${words[to].name}${isStrong ? ', covered' : ''}`,
      weight,
    ]),
  ];
}

export const memoryKind: FigureKind<MemoryPanel> = {
  draw: drawMemory,
  tables: oneTable(tableRows),
};
