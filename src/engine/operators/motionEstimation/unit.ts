import { sum } from 'd3-array';
import { range } from '../../bits/word.ts';
import { generate } from '../../images/generated.ts';
import { greyOf, offsetOf } from '../../images/picture.ts';
import { BINARY } from '../pipelines/binary.ts';
import { keepMin, MOTION_SAD_BITS, reductionPipeline } from '../pipelines/gates.ts';
import { PIXELS } from '../sizes.ts';
import type { Choices, Task, Unit } from '../unit.ts';
import { type Corner, cyclesFor, memoryOf, type Scene, SEARCHES } from './search.ts';

const PICTURES = ['bowl', 'sunset', 'balloon', 'chart'] as const;
const AREAS = [16, 32, 48];
const blocksIn = (area: number) => [8, 16].filter((side) => side < area);
export const oneOf = <Value>(values: readonly Value[], value: unknown) =>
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
      sum(
        range(step * step),
        (at) => picture.data[offsetOf(picture, x * step + (at % step), y * step + Math.floor(at / step))],
      );
    shrunk.set(
      key,
      places.map(([x, y]) => sumAt(x, y) / step ** 2),
    );
  }
  return shrunk.get(key) as number[];
}

export function sceneOf({ settings, size }: Choices): Scene {
  const area = oneOf(AREAS, settings.area);
  const block = oneOf(blocksIn(area), settings.block);
  const pixels = brightnessOf(oneOf(PICTURES, settings.picture), area).map((value) =>
    Math.floor(value * 2 ** (size - 8)),
  );
  return {
    size,
    area,
    pixels,
    block,
    cut: [Math.min(settings.x, area - block), Math.min(settings.y, area - block)],
  };
}

/** The centred candidate alone, which is what the block diagram steps through. */
function testVectors(task: Task) {
  const scene = sceneOf(task);
  const { pixels, area, block, cut } = scene;
  const [middle, wordsAt] = [(area - block) / 2, memoryOf(scene)];
  const pixelAt = ([x, y]: Corner, index: number) =>
    pixels[(y + Math.floor(index / block)) * area + x + (index % block)];
  const sad = BigInt(
    sum(range(block * block), (index) => Math.abs(pixelAt(cut, index) - pixelAt([middle, middle], index))),
  );
  const [first, ...others] = cyclesFor(task.size, wordsAt(cut), wordsAt([middle, middle]));
  return [
    { ...first, inputs: { ...first.inputs, restart: 1n } },
    ...others.slice(0, -1),
    { ...others[others.length - 1], expected: { y: sad, is_better: 1n } },
    { inputs: first.inputs, expected: { least: sad }, description: 'the next candidate can start' },
  ];
}

export const MOTION: Unit = {
  id: 'khan-motion',
  title: 'Motion estimator',
  summary:
    'Block matching: the SAD pipeline and a comparator find a block of pixels in a picture, by full, three-step or diamond search.',
  format: PIXELS,
  signs: ['unsigned'],
  parameters(choices) {
    const { area, block, cut } = sceneOf(choices);
    return [
      { name: 'search', value: oneOf(SEARCHES, choices.settings.search), values: SEARCHES },
      { name: 'picture', value: oneOf(PICTURES, choices.settings.picture), values: PICTURES },
      { name: 'area', value: area, values: AREAS },
      { name: 'block', value: block, values: blocksIn(area) },
      { name: 'x', value: cut[0], min: 0, max: area - block },
      { name: 'y', value: cut[1], min: 0, max: area - block },
    ];
  },
  make: (c) => keepMin(c, reductionPipeline(c, BINARY, 'sad', MOTION_SAD_BITS)),
  testVectors,
};
