import { range } from '../../engine/bits/word.ts';
import type { Panel, Sheet, Step, TreeFrame } from '../../engine/sheets/types.ts';
import { type Clock, useStep } from '../../state/clock.ts';
import { PlainTable } from '../figure/TableView.tsx';
import { cellsAfter } from './boards.ts';
import { frameOf } from './drawing.ts';

const fromLeft = (digits: string) => [...digits].reverse().join('');

function rowsOf(panel: Panel, step: Step): string[][] {
  switch (panel.kind) {
    case 'bits':
      return [
        ['Row', 'Bits', 'Lanes, from the left'],
        ...panel.rows.map(({ name, look, frames, times = [] }) => {
          if (look === 'delays') return ['Gate delays', times.toReversed().join(' '), ''];
          const { digits, lanes } = frameOf(frames, step);
          const values = lanes.map(({ text, wanted }) =>
            wanted === undefined ? text : `${text} (should be ${wanted})`,
          );
          return [name, fromLeft(digits), look ? '' : values.reverse().join(', ')];
        }),
      ];
    case 'boards':
      return [
        ['Row', 'Cells'],
        ...cellsAfter(panel, step.frame + 1).flatMap((cells, board) => {
          const { name, columns, rows, rowNames } = panel.boards[board];
          const textAt = (at: number) => cells[at]?.text ?? cells[at]?.shade ?? '·';
          return range(rows).map((row) => [
            `${name} ${rowNames?.[row] ?? row}`,
            range(columns)
              .map((column) => textAt(row * columns + column))
              .join(' '),
          ]);
        }),
      ];
    case 'spans':
      return [
        ['Row', 'From, to'],
        ...panel.rows.map(({ name, spans }) => [
          name,
          spans
            .map(
              ({ from, to, text = '', isHollow }) =>
                `${text || (isHollow ? 'waits' : '')} ${Math.round(from)}–${Math.round(to)}`,
            )
            .join('; '),
        ]),
      ];
    case 'dots': {
      const { name, rows } = panel.levels[step.frame] ?? panel.levels[0];
      return [
        [name, 'Cells: o and i are inverted, C is a correction one, and a dot is off'],
        ...rows.map((cells, row) => [String(row), fromLeft(cells).replaceAll(' ', '.')]),
      ];
    }
    case 'diagram':
      return [
        ['Part', 'Puts out', 'Gates', 'Feeds'],
        ...panel.nodes.map(({ name, texts, gates }, index) => [
          name,
          frameOf(texts, step).join('; '),
          String(gates ?? ''),
          panel.edges
            .filter(({ from }) => from === index)
            .map(({ to }) => panel.nodes[to].name)
            .join(', '),
        ]),
      ];
    case 'bars':
      return [['Name', 'Value'], ...frameOf(panel.frames, step).map(({ name, text }) => [name, text])];
    case 'plot':
      return [
        [panel.across, ...panel.curves.map(({ name }) => name || panel.title)],
        ...panel.curves[0].points.map(([across], index) => [
          String(across),
          ...panel.curves.map(({ points }) => String(Number(points[index][1].toFixed(2)))),
        ]),
      ];
    case 'grid':
      return [
        [panel.title, ...panel.headings],
        ...frameOf(panel.frames, step).map(({ name, cells }) => [
          name,
          ...cells.map((cell) => cell?.text ?? ''),
        ]),
      ];
    case 'histogram':
      return [
        [panel.across, 'Count'],
        ...panel.counts.flatMap((count, index) => (count > 0 ? [[String(index + 1), String(count)]] : [])),
      ];
    case 'listing': {
      const { lines, marked } = frameOf(panel.frames, step);
      return [
        ['Line', 'Text'],
        ...lines.map((line, index) => [`${index + 1}${marked.includes(index) ? ', marked' : ''}`, line]),
      ];
    }
    case 'graph': {
      const { nodes, edges } = frameOf(panel.frames, step);
      return [
        ['Node or edge', 'Label'],
        ...nodes.map(({ name, detail }) => [name, detail]),
        ...edges.map(({ from, to, text = '', isStrong }) => [
          `${nodes[from].name}–${nodes[to].name}${isStrong ? ', chosen' : ''}`,
          text,
        ]),
      ];
    }
    case 'issue': {
      const { waiting, units } = frameOf(panel.frames, step);
      return [
        ['Where', 'Operations'],
        ...[{ name: 'Window', chips: waiting }, ...units].map(({ name, chips }) => [
          name,
          chips.map(({ text }) => text).join('; '),
        ]),
      ];
    }
    case 'schedule': {
      const now = frameOf(panel.times, step);
      const doing = (span?: { to: number; isWaiting?: boolean }) =>
        span ? `${span.isWaiting ? 'Waits' : 'Runs'} until ${span.to}` : 'Idle';
      return [
        ['What', `In cycle ${now}`],
        ...panel.rows.map(({ name, spans }) => [
          name,
          doing(spans.find(({ from, to }) => from <= now && now < to)),
        ]),
        [panel.gauge.name, String(panel.gauge.levels.findLast(([time]) => time <= now)?.[1])],
      ];
    }
    case 'tree': {
      const rowsUnder = ({ text, note, look, children }: TreeFrame['root'], level: number): string[][] => [
        [String(level), [text, note].join(' '), look ?? ''],
        ...children.flatMap((child) => rowsUnder(child, level + 1)),
      ];
      return [['Level', 'Node', 'State'], ...rowsUnder(frameOf(panel.frames, step).root, 0)];
    }
    case 'fabric':
      return [
        ['Block', 'Ma, Mb, Cl, Cr, Ct, Cb', 'Puts out'],
        ...panel.blocks.map(({ bits, output }, index) => [
          `${index % panel.side},${Math.floor(index / panel.side)}`,
          bits.map(({ isOn }) => Number(isOn)).join(''),
          output,
        ]),
      ];
    case 'map':
      if (panel.dragged && panel.operandsFrom !== undefined)
        return [
          ['a', 'b'],
          [panel.dragged.x, panel.dragged.y].map((place) => String(place + (panel.operandsFrom ?? 0))),
        ];
      return panel.dragged
        ? [
            ['Square', 'Left, top'],
            ['The block', `${panel.dragged.x}, ${panel.dragged.y}`],
            ['The candidate', frameOf(panel.tried?.corners ?? [], step).join(', ')],
          ]
        : [
            ['Search', 'Corners that it moves through'],
            ...(panel.paths ?? []).map(({ name, points }) => [
              name,
              points.map((point) => `(${point.join(', ')})`).join(' '),
            ]),
          ];
  }
}

export function SheetTables({ sheet, clock }: { sheet: Sheet; clock: Clock }) {
  const step = useStep(clock, sheet.steps);
  return [...sheet.panels.flat(), ...(sheet.aside ?? [])].map((panel) => (
    <PlainTable key={panel.title} caption={panel.title} rows={rowsOf(panel, step)} isMono />
  ));
}
