import { Rng } from '../../../engine/bits/rng.ts';
import { field, fromBits, hexDigits, range } from '../../../engine/bits/word.ts';
import { blockNamed, netNamed, portNamed } from '../../../engine/circuits/circuit.ts';
import {
  type Area,
  areaName,
  areaOver,
  areaText,
  blocksUnder,
  fabricProducts,
  gateName,
  NIBBLE,
  overlaps,
  parseAreas,
  placeOf,
  SIDE,
} from '../../../engine/operators/reconfigurable/areas.ts';
import { CONFIGURATION, type Configuration } from '../../../engine/operators/reconfigurable/flexible.ts';
import { blockName } from '../../../engine/operators/reconfigurable/matrices.ts';
import type { Run } from '../../../engine/operators/run.ts';
import { formatNumber } from '../../../engine/subwords/arithmetic.ts';
import { capitalised, counted } from '../../../engine/text/phrases.ts';
import type { FabricBlock } from '../../../figures/fabric/data.ts';
import type { GridPanel } from '../../../figures/grid/data.ts';
import type { PanelFigure } from '../../../figures/panels/data.ts';
import type { Edit } from '../../../ui/form/data.ts';
import { withForce } from '../setup.ts';
import { keyPanel } from '../symbols.ts';

type BitName = keyof Configuration<boolean>;
const LINKS: [own: BitName, other: BitName, du: number, dv: number][] = [
  ['Cl', 'Cr', -1, 0],
  ['Cr', 'Cl', 1, 0],
  ['Ct', 'Cb', 0, -1],
  ['Cb', 'Ct', 0, 1],
];

const KEY = keyPanel({
  'Cl, Cr': 'connect to the left, right block',
  'Ct, Cb': 'connect to the top, bottom block',
  'Ma, Mb': 'holds the sign bit of a, of b',
  'up, Q': 'low, high product digits, in hex',
  square: 'a partial-product bit, dark for 1',
  circle: 'an inverted bit, or in orange a sign correction',
});

/** For each bit that is at odds with another, why. */
function disagreements(bits: Configuration<boolean>[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const [index, own] of bits.entries()) {
    const { u, v } = placeOf(index);
    for (const [name, other, du, dv] of LINKS) {
      const isOnGrid = Math.min(u + du, v + dv) >= 0 && Math.max(u + du, v + dv) < SIDE;
      const neighbour = index + du + SIDE * dv;
      if (!isOnGrid && own[name])
        found.set(gateName(name, index), `${gateName(name, index)} links off the grid, and reads 0.`);
      if (isOnGrid && own[name] !== bits[neighbour][other])
        found.set(
          gateName(name, index),
          `${gateName(name, index)} is ${Number(own[name])}, but ${gateName(other, neighbour)} is ${Number(!own[name])}: both ends of a link must agree.`,
        );
    }
    if (own.Ma && own.Cr)
      found.set(
        gateName('Ma', index),
        `${gateName('Ma', index)} is set, but only the last column holds the sign of a.`,
      );
    if (own.Mb && own.Cb)
      found.set(
        gateName('Mb', index),
        `${gateName('Mb', index)} is set, but only the last row holds the sign of b.`,
      );
  }
  return found;
}

/** A new rectangle takes the place of those that it touches. */
function joinsFor(areas: Area[], signs: string): Edit[][] {
  const [rng, places] = [new Rng(1), range(SIDE * SIDE).map(placeOf)];
  return places.map((one) =>
    places.map((other) => {
      const rectangle = {
        left: Math.min(one.u, other.u),
        top: Math.min(one.v, other.v),
        across: Math.abs(one.u - other.u) + 1,
        down: Math.abs(one.v - other.v) + 1,
      };
      const kept = areas.filter((area) => !area.overlapped && !overlaps(area, rectangle));
      return { words: [...kept, areaOver(rectangle, signs, rng)].map(areaText).join('\n'), forced: '' };
    }),
  );
}

export function fabricFigure(run: Run): PanelFigure {
  const { task, circuit, probes, forced } = run;
  const [{ settings }, [probe]] = [task, probes];
  const areas = parseAreas(settings.words);
  const [placed, kept] = [blocksUnder(areas), areas.filter(({ overlapped }) => !overlapped)];
  const hueOf = (area?: Area) =>
    area && !area.overlapped ? (0.6 + kept.indexOf(area) / kept.length) % 1 : undefined;
  const netOf = (name: string, index: number) => netNamed(circuit, gateName(name, index));
  const bits = placed.map(
    (_, index) =>
      Object.fromEntries(
        CONFIGURATION.map((name) => [name, probe(netOf(name, index)) === 1]),
      ) as Configuration<boolean>,
  );
  const wrong = disagreements(bits);
  const word = fromBits(circuit.outputs[0].bits.map(probe));
  const topOf = (port: string, index: number) =>
    probe(portNamed(circuit, port).bits[NIBBLE * index + NIBBLE - 1]);

  const blocks = placed.map(({ area, u }, index): FabricBlock => {
    const { Ma, Mb, Cl, Cr, Ct, Cb } = bits[index];
    const { bits: cells } = blockNamed(circuit, blockName(placeOf(index))).signals[0];
    const cellAt = (i: number, j: number) =>
      ((Ma && i === NIBBLE - 1) || (Mb && j === NIBBLE - 1) ? 'oi' : '01')[probe(cells[NIBBLE * i + j])];
    const [ofA, ofB] = [Number(Ma) & topOf('a', index), Number(Mb) & topOf('b', index)];
    const outputs = [...(Cr ? [] : [1]), ...(Ct ? [] : [0])].map(
      (half) => `${half ? 'Q' : 'up'} ${hexDigits(field(word, NIBBLE * (2 * index + half), NIBBLE), NIBBLE)}`,
    );
    return {
      hue: hueOf(area),
      cells: range(NIBBLE).map((j) =>
        range(NIBBLE)
          .map((i) => cellAt(i, j))
          .join(''),
      ),
      corrections: [
        Ma && !Cr && !Ct ? ofA : undefined,
        Mb && !Cl && !Cb ? ofB : undefined,
        (Ma || Mb) && !Cr && !Cb ? ofA | ofB : undefined,
      ],
      firstStage: NIBBLE * u,
      output: area ? outputs.join('  ') : '',
      bits: CONFIGURATION.map((name) => {
        const [gate, isOn] = [gateName(name, index), bits[index][name]];
        const value = forced.has(netOf(name, index)) ? undefined : Number(!isOn);
        const action = { label: gate, isOn, edit: { forced: withForce(settings.forced, gate, value) } };
        return { name, isOn, isWrong: wrong.has(gate), action };
      }),
    };
  });

  const results = fabricProducts(run);
  const stages = NIBBLE * Math.max(1, ...kept.map(({ across }) => across));
  const mistake = results.find(({ actual, expected }) => actual !== expected);
  const summary = mistake
    ? `${capitalised(areaName(mistake.area))} gives ${formatNumber(mistake.actual)}, and should give ${formatNumber(mistake.expected)}.`
    : kept.length === 0
      ? 'There is no multiplier yet. Drag from one block to another.'
      : `The adders on the right compute the high halves. ${kept.length === 1 ? 'The product is' : `All ${kept.length} products are`} correct.`;
  const rowsAt = (isDone: boolean) =>
    results.map(({ area, actual, expected }, index) => ({
      name: `${NIBBLE * area.across} × ${NIBBLE * area.down}`,
      cells: [
        { text: formatNumber(area.a), hue: hueOf(kept[index]) },
        { text: formatNumber(area.b), hue: hueOf(kept[index]) },
        isDone
          ? { text: actual === expected ? formatNumber(actual) : `${formatNumber(actual)} ✗` }
          : undefined,
      ],
    }));
  const table: GridPanel = {
    kind: 'grid',
    title: 'Bits',
    headings: ['a', 'b', 'a × b'],
    frames: range(stages + 1).map((frame) => rowsAt(frame === stages)),
  };
  const refused = areas.find(({ overlapped }) => overlapped);
  const sentences = range(stages).map(
    (stage) =>
      `Stage ${stage + 1}: bit ${stage} of each a adds its partial product, in ${counted(kept.filter(({ across }) => NIBBLE * across > stage).length, 'multiplier')}. One product bit leaves at the top, and no carry ripples.`,
  );
  return {
    panels: [
      [
        {
          kind: 'fabric',
          title: 'The fabric',
          side: SIDE,
          blocks,
          areas: areas.map((area) => ({
            left: area.left,
            top: area.top,
            across: area.across,
            down: area.down,
            hue: hueOf(area),
            isRefused: area.overlapped !== undefined,
          })),
          joins: joinsFor(areas, settings.signs),
        },
      ],
    ],
    sidePanels: [{ ...table, isExtra: true }, KEY],
    steps: [...sentences, summary].map((sentence, frame) => ({
      sentence,
      frame,
      time: frame < stages ? frame : Infinity,
    })),
    warning: refused?.overlapped
      ? `${capitalised(areaName(refused))} overlaps ${areaName(refused.overlapped)}, so it is left out. A block can serve only one multiplier.`
      : wrong.values().next().value,
    hint: 'Drag from block to block to make a multiplier. Click a configuration bit to flip it.',
  };
}
