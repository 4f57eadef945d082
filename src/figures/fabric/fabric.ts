import { dot, note, rectangle, stroked, text } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import { faded, line, type Point, type Shape } from '../../drawing/shapes.ts';
import type { Area } from '../data.ts';
import { cellShapes } from '../dots/dots.ts';
import type { Drawing } from '../kind.ts';
import { type FigureKind, oneTable } from '../kind.ts';
import type { FabricBlock, FabricPanel } from './data.ts';

const AXIS = 16;
const WIDEST = 1.3;
/** As shares of a block, from its middle: Ma, Mb, Cl, Cr, Ct and Cb, and then the three correction bits. */
const BIT_PLACES = [
  [0.36, -0.36],
  [-0.36, 0.36],
  [-0.36, 0],
  [0.36, 0],
  [0, -0.36],
  [0, 0.36],
];
const CORRECTION_PLACES = [
  [0.27, -0.18],
  [-0.27, 0.18],
  [0.27, 0.18],
];

function drawFabric({ side, blocks, areas, joins }: FabricPanel, area: Area): Drawing {
  const tall = Math.min(area.height - AXIS, area.width - AXIS) / side;
  const wide = Math.min(WIDEST * tall, (area.width - AXIS) / side);
  const [left, top] = [
    area.left + (area.width + AXIS - side * wide) / 2,
    area.top + (area.height + AXIS - side * tall) / 2,
  ];
  const at = (index: number, [dx, dy] = [0, 0]): Point => ({
    x: left + ((index % side) + 0.5 + dx) * wide,
    y: top + (Math.floor(index / side) + 0.5 + dy) * tall,
  });
  const [tabWidth, tabHeight] = [wide * 0.17, tall * 0.15];
  const around = ({ x, y }: Point, width: number, height: number, style: Parameters<typeof rectangle>[4]) =>
    rectangle(x - width / 2, y - height / 2, x + width / 2, y + height / 2, style);
  const placeIn = (index: number, place: number[]) => at(index, [place[0], place[1]]);

  function tabShapes(
    { name, isOn, isWrong }: FabricBlock['bits'][number],
    bit: number,
    index: number,
  ): Shape[] {
    const centre = placeIn(index, BIT_PLACES[bit]);
    const paint = isWrong ? 'danger' : 'ink';
    const link =
      isOn && bit > 1
        ? [
            stroked(
              [
                line(
                  centre,
                  placeIn(
                    index,
                    BIT_PLACES[bit].map((share) => Math.sign(share) / 2),
                  ),
                ),
              ],
              paint,
              tabHeight * 0.45,
            ),
          ]
        : [];
    return [
      ...link,
      around(centre, tabWidth, tabHeight, {
        fill: isOn ? paint : 'paper',
        stroke: isWrong ? 'danger' : isOn ? 'ink' : 'ghost',
        strokeWidth: isWrong ? 2.5 : 1,
        radius: 4,
      }),
      text(centre.x, centre.y, name, Math.min(11.5, tabWidth * 0.55), {
        fill: isOn ? 'paper' : 'muted',
        isBold: isOn,
      }),
    ];
  }
  function blockShapes(
    { hue, cells, corrections, firstStage, output }: FabricBlock,
    index: number,
    time: number,
  ): Shape[] {
    const { wire } = originColours(hue);
    const matrix = cells.flatMap((row, j) =>
      [...row].flatMap((cell, i) =>
        faded(
          cellShapes(cell, wire, [at(index, [(i - 1.5) * 0.11, (j - 1.5) * 0.12])], wide * 0.11, tall * 0.12),
          firstStage + i > time ? 0.2 : 1,
        ),
      ),
    );
    const stage = time - firstStage;
    const front =
      hue !== undefined && stage >= 0 && stage < cells.length
        ? [
            around(at(index, [(stage - 1.5) * 0.11, 0]), wide * 0.12, tall * 0.52, {
              stroke: 'ink',
              strokeWidth: 2,
              radius: 3,
            }),
          ]
        : [];
    const bits = corrections.flatMap((value, place) =>
      value === undefined
        ? []
        : dot(placeIn(index, CORRECTION_PLACES[place]), tall * 0.04, value ? 'side-b' : 'paper', 'side-b'),
    );
    const outputs =
      time < Infinity
        ? []
        : output
            .split('  ')
            .filter(Boolean)
            .map((words) => {
              const { x, y } = at(index, words.startsWith('Q') ? [0.3, 0.36] : [-0.29, -0.36]);
              return text(x, y, words, Math.min(12.5, tall * 0.11), { isMono: true, isBold: true });
            });
    return [...matrix, ...front, ...bits, ...outputs];
  }
  const outlines = (isCurrent: boolean) =>
    areas
      .filter(({ isRefused }) => isRefused === isCurrent)
      .map(({ left: u, top: v, across, down, hue }) => {
        const [inset, { fill }] = [isCurrent ? 0.04 : 0.015, originColours(hue)];
        const style = isCurrent
          ? ({ stroke: 'danger', strokeWidth: 4, isDashed: true } as const)
          : { fill, opacity: 0.55 };
        return rectangle(
          left + (u + inset) * wide,
          top + (v + inset) * tall,
          left + (u + across - inset) * wide,
          top + (v + down - inset) * tall,
          { ...style, radius: 10 },
        );
      });
  const frame = [
    ...outlines(false),
    ...Array.from({ length: side }, (_, place) => [
      note(at(place).x, top - AXIS / 2, String(place)),
      note(left - AXIS / 2, at(side * place).y, String(place)),
    ]).flat(),
    ...blocks.flatMap(({ bits }, index) => [
      around(at(index), wide * 0.92, tall * 0.92, { fill: 'paper', stroke: 'ghost', radius: 8 }),
      ...bits.flatMap((own, bit) => tabShapes(own, bit, index)),
    ]),
  ];
  return {
    still: ({ time }) => [
      ...frame,
      ...blocks.flatMap((block, index) => blockShapes(block, index, time)),
      ...outlines(true),
    ],
    actionTargets: blocks.flatMap(({ bits }, index) =>
      bits.map(({ action }, bit) => ({
        centre: placeIn(index, BIT_PLACES[bit]),
        width: tabWidth,
        height: tabHeight,
        action,
      })),
    ),
    joinable: {
      joins,
      width: wide * 0.92,
      height: tall * 0.92,
      isGrid: true,
      nodes: blocks.map((_, index) => ({
        name: `${index % side},${Math.floor(index / side)}`,
        centre: at(index),
      })),
    },
  };
}

function tableRows(panel: FabricPanel): string[][] {
  return [
    ['Block', 'Ma, Mb, Cl, Cr, Ct, Cb', 'Output'],
    ...panel.blocks.map(({ bits, output }, index) => [
      `${index % panel.side},${Math.floor(index / panel.side)}`,
      bits.map(({ isOn }) => Number(isOn)).join(''),
      output,
    ]),
  ];
}

export const fabricKind: FigureKind<FabricPanel> = {
  draw: drawFabric,
  tables: oneTable(tableRows),
};
