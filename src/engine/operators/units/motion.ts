import { range } from '../../bits/word.ts';
import { spelt } from '../../lanes/arithmetic.ts';
import { generate } from '../../lanes/pictures/generated.ts';
import { greyOf, offsetOf } from '../../lanes/pictures/picture.ts';
import { capitalised, choiceField } from '../../sheets/fields.ts';
import type { Sheet, Step } from '../../sheets/types.ts';
import { withCommas } from '../../text/phrases.ts';
import { BINARY } from '../khan/binary.ts';
import {
  type Corner,
  cyclesFor,
  memoryOf,
  positionsIn,
  type Scene,
  SEARCHES,
  type Search,
  searchOf,
  surfaceOf,
} from '../khan/motion.ts';
import { keepLeast, MOTION_SAD_BITS, reductionPipeline } from '../khan/pipelines.ts';
import { PIXELS } from '../sizes.ts';
import type { Choices, Task, Unit } from '../unit.ts';
import type { Run } from '../view/run.ts';

const PICTURES = ['bowl', 'sunset', 'balloon', 'chart'] as const;
const AREAS = [16, 32, 48];
const BLOCKS = [8, 16];
const oneOf = <Value>(values: readonly Value[], value: unknown) =>
  values.find((own) => own === value) ?? values[values.length - 1];

const shrunk = new Map<string, number[]>();

/** Brightness from 0 to 255, with fractions. A picture of ours is averaged down to the area's size. */
function brightnessOf(name: (typeof PICTURES)[number], area: number): number[] {
  const places = range(area * area).map((index) => [index % area, Math.floor(index / area)]);
  if (name === 'bowl')
    return places.map(([x, y]) =>
      Math.min(255, Math.floor(((x - area / 2) ** 2 + 2 * (y - area / 2) ** 2) / 4)),
    );
  const key = `${name} ${area}`;
  if (!shrunk.has(key)) {
    const picture = greyOf(generate(name));
    const step = Math.floor(picture.width / area);
    const sumAt = (x: number, y: number) =>
      range(step * step).reduce(
        (sum, at) =>
          sum + picture.data[offsetOf(picture, x * step + (at % step), y * step + Math.floor(at / step))],
        0,
      );
    shrunk.set(
      key,
      places.map(([x, y]) => sumAt(x, y) / step ** 2),
    );
  }
  return shrunk.get(key) as number[];
}

export function sceneOf({ setup, size }: Choices): Scene {
  const area = oneOf(AREAS, setup.area);
  const block = oneOf(
    BLOCKS.filter((side) => side < area),
    setup.block,
  );
  const pixels = brightnessOf(oneOf(PICTURES, setup.picture), area).map((value) =>
    Math.floor(value * 2 ** (size - 8)),
  );
  return {
    size,
    area,
    pixels,
    block,
    cut: [Math.min(setup.x, area - block), Math.min(setup.y, area - block)],
  };
}

const SEARCH_NAMES: Record<Search, string> = { full: 'Full', 'three-step': 'Three-step', diamond: 'Diamond' };

/** The centred candidate alone, which is what the block diagram steps through. */
function beats(task: Task) {
  const scene = sceneOf(task);
  const { pixels, area, block, cut } = scene;
  const [middle, wordsAt] = [(area - block) / 2, memoryOf(scene)];
  const pixelAt = ([x, y]: Corner, index: number) =>
    pixels[(y + Math.floor(index / block)) * area + x + (index % block)];
  const sad = BigInt(
    range(block * block).reduce(
      (sum, index) => sum + Math.abs(pixelAt(cut, index) - pixelAt([middle, middle], index)),
      0,
    ),
  );
  const [first, ...others] = cyclesFor(task.size, wordsAt(cut), wordsAt([middle, middle]));
  return [
    { ...first, inputs: { ...first.inputs, restart: 1n } },
    ...others.slice(0, -1),
    { ...others[others.length - 1], expected: { y: sad, is_better: 1n } },
    { inputs: first.inputs, expected: { least: sad }, story: 'the next candidate can start' },
  ];
}

function searchSheet({ circuit, task }: Run): Sheet {
  const scene = sceneOf(task);
  const { area, block, cut, size } = scene;
  const side = positionsIn(scene);
  const { sads, cycles } = surfaceOf(circuit, scene);
  const chosen = oneOf(SEARCHES, task.setup.search);
  const searches = SEARCHES.map((search) => ({ search, ...searchOf(search, sads, side) }));
  const vectorOf = (corner: Corner) =>
    `(${corner.map((place) => spelt(place - (area - block) / 2)).join(', ')})`;
  const { trials, best } = searches[SEARCHES.indexOf(chosen)];

  const steps: Step[] = trials.map(({ corner, sad, isBetter }, frame) => ({
    sentence: `Candidate ${frame + 1}, at ${vectorOf(corner)}, has a SAD of ${withCommas(sad)}${isBetter ? ': the least so far' : ''}.`,
    frame,
    time: frame,
  }));
  const verdict =
    best.sad === 0
      ? 'a perfect match'
      : `with a SAD of ${withCommas(best.sad)}, though the block is at ${vectorOf(cut)}`;
  steps.push({
    sentence: `${SEARCH_NAMES[chosen]} search tries ${withCommas(trials.length)} candidates, at ${cycles} cycles each. It finds ${vectorOf(best.corner)}, ${verdict}.`,
    frame: trials.length,
    time: trials.length,
  });
  const worst = Math.max(1, ...sads);
  const paths = searches.map(({ search, moves, trials: own }) => ({
    name: SEARCH_NAMES[search],
    points: moves,
    isChosen: search === chosen,
    stops: search === chosen ? own.map(({ corner: [x, y] }) => y * side + x) : [],
  }));
  const bars = searches.map(({ search, trials: own, best: found }) => ({
    name: SEARCH_NAMES[search],
    value: own.length * cycles,
    text: `${withCommas(own.length * cycles)}: finds ${vectorOf(found.corner)}, SAD ${withCommas(found.sad)}`,
    isOurs: search === chosen,
    press: { label: `${SEARCH_NAMES[search]} search`, edit: { search } },
  }));
  return {
    panels: [
      [
        {
          kind: 'map',
          title: 'The search area, and the block',
          side: area,
          shades: Uint8Array.from(scene.pixels, (pixel) => pixel >> (size - 8)),
          dragged: { x: cut[0], y: cut[1], side: block },
          tried: { side: block, corners: [...trials, best].map(({ corner }) => corner) },
        },
        {
          kind: 'map',
          title: 'Each candidate’s SAD: lighter is less',
          side,
          shades: Uint8Array.from(sads, (sad) => 255 - 215 * Math.sqrt(sad / worst)),
          paths,
        },
      ],
      [{ kind: 'bars', title: `Cycles, with ${size}-bit pixels`, frames: [bars] }],
    ],
    steps,
    hint: 'Drag the block. Every search starts from the middle.',
  };
}

export const MOTION: Unit = {
  id: 'khan-motion',
  title: 'Motion estimator',
  summary: 'The SAD pipeline and a comparator look for a block in a picture, by three searches.',
  format: PIXELS,
  signs: ['unsigned'],
  examples: [
    { title: 'All three find it', edit: { x: 21, y: 13 } },
    { title: 'Three-step falls short', edit: { search: 'three-step' } },
    { title: 'A false valley', edit: { picture: 'chart', x: 4, y: 25 } },
  ],
  moreFields(choices) {
    const { area, block, cut } = sceneOf(choices);
    const square = (side: number) => `${side} × ${side}`;
    return [
      choiceField(
        'search',
        'Search',
        oneOf(SEARCHES, choices.setup.search),
        SEARCHES,
        (search: Search) => SEARCH_NAMES[search],
      ),
      choiceField('picture', 'Picture', oneOf(PICTURES, choices.setup.picture), PICTURES, capitalised),
      choiceField('area', 'Search area', area, AREAS, square),
      choiceField(
        'block',
        'Block',
        block,
        BLOCKS.filter((side) => side < area),
        square,
      ),
      ...(['x', 'y'] as const).map((name, axis) => ({
        kind: 'slider' as const,
        name,
        label: ['Block’s left', 'Block’s top'][axis],
        value: cut[axis],
        least: 0,
        most: area - block,
      })),
    ];
  },
  make: (c) => keepLeast(c, reductionPipeline(c, BINARY, 'sad', MOTION_SAD_BITS)),
  beats,
  picture: searchSheet,
};
