import { describe, expect, test } from 'vitest';
import { PictureCache } from '../../../src/engine/images/cache.ts';
import { Runner } from '../../../src/engine/images/runner.ts';
import { runToEnd } from '../../../src/engine/programs/run.ts';
import { KERNELS, KernelSession } from '../../../src/present/lanes/kernelSession.ts';
import { DEFAULT_LANES } from '../../../src/present/lanes/setup.ts';
import { aan, at, pictureOf, REFERENCES, seededPicture } from '../../support/pictures.ts';
import { count, seededBytes } from '../../support/reference.ts';

const PICTURES = {
  'colour, 24 × 16': seededPicture(24, 16, 1),
  'grey, 19 × 11': seededPicture(19, 11, 2, { isGrey: true }),
  'transparent, 9 × 17': seededPicture(9, 17, 3, { isTransparent: true }),
  'one pixel': seededPicture(1, 1, 4),
};
const SETTINGS = [
  { brightness: 90, tolerance: 100, dx: 3, dy: -2, message: 'naïve 😀' },
  {
    brightness: -60,
    tolerance: 0,
    key: Buffer.from(PICTURES['colour, 24 × 16'].data.slice(0, 3)).toString('hex'),
    dx: -8,
    dy: 8,
    message: '',
  },
];

function shelfWith(picture) {
  const cache = new PictureCache();
  cache.own = { ...picture, key: 'own' };
  return cache;
}

function runKernel(changes, picture) {
  const setup = { ...DEFAULT_LANES, picture: 'own', ...changes };
  const session = new KernelSession(setup, shelfWith(picture));
  const view = session.view([]);
  const bands = session.rows(0, false, () => false).value;
  const after = view.after.map((_, index) => ({
    width: view.width,
    height: view.height,
    data: new Uint8ClampedArray(bands.flatMap(({ pictures }) => [...pictures[index].data])),
  }));
  return { setup, session, view, bands, after, before: view.before.map((shown) => shown.picture) };
}

describe.each(
  Object.entries(KERNELS).flatMap(([kernel, { machines }]) =>
    machines.map((machine) => ({ kernel, machine })),
  ),
)('$kernel on $machine', (choice) => {
  test.each(Object.entries(PICTURES))('equals the plain reference: %s', (_, picture) => {
    for (const settings of SETTINGS) {
      const { setup, before, after } = runKernel({ ...choice, ...settings }, picture);
      expect(after).toEqual(REFERENCES[choice.kernel](before, setup));
    }
  });

  test('the scalar code leaves the same memory, in more instructions', () => {
    for (const settings of SETTINGS) {
      const plan = KERNELS[choice.kernel].plan(
        { ...DEFAULT_LANES, picture: 'own', ...choice, ...settings },
        shelfWith(PICTURES['transparent, 9 × 17']),
      );
      const [packed, scalar] = [plan.programs[0], plan.scalar].map((routine) => new Runner(plan, routine));
      for (const y of [0, 8, 16]) {
        for (const runner of [packed, scalar]) runner.run({ x: 0, y, ...plan.tile }, 1);
        // Scalar padding keeps notes of its own after the masks.
        const compared = choice.kernel === 'padding' ? 128 : 512;
        expect(scalar.memory.slice(0, compared)).toEqual(packed.memory.slice(0, compared));
      }
      expect(scalar.machine.instructions).toBeGreaterThan(packed.machine.instructions);
    }
  });

  test('a pixel’s program, as the Stepper would open it, is the one that was counted', () => {
    const { session, view, bands } = runKernel(choice, PICTURES['colour, 24 × 16']);
    const { program, scalar, x, y } = session.pixelView({ pixel: '500,3', channel: 1, program: 0 });
    expect([x, y]).toEqual([view.width - 1, 3]);
    const runs =
      Math.ceil(view.width / view.tile.width) *
      (view.height / view.tile.height) *
      Math.max(1, view.channels.length);
    expect(bands[0].instructions).toBe(runs * runToEnd(program.run.isa, program.run).totals.instructions);
    expect(runToEnd(scalar.isa, scalar).end).toBe('halted');
    for (const { sentence } of program.steps) expect(sentence).not.toMatch(/undefined|NaN/);
  });
});

test('a pixel’s program stores the byte that the picture shows', () => {
  const { session, after } = runKernel({ kernel: 'median', machine: 'plx' }, PICTURES['colour, 24 × 16']);
  const { program, network } = session.pixelView({ pixel: '13,5', channel: 2, program: 0 });
  const history = runToEnd('plx', program.run);
  expect(history.at(history.totals.steps).memory.readBytes(72 + 5, 1)[0]).toBe(at(after[0], 13, 5, 2));
  expect(network.frames.at(-1).wires[network.medianWire]).toBe(at(after[0], 13, 5, 2));
});

test('painted specks are white, and the median removes them', () => {
  const flat = pictureOf(12, 12, (_x, _y, channel) => (channel === 3 ? 255 : 90));
  const { before, after } = runKernel({ kernel: 'median', noise: 0, specks: '3,4,11,11,99,2' }, flat);
  expect([at(before[0], 3, 4, 0), at(before[0], 11, 11, 1), at(before[0], 4, 4, 0)]).toEqual([255, 255, 90]);
  expect(after[0]).toEqual(flat);
});

test('a hidden message is read back, or as much of it as fits', () => {
  const picture = PICTURES['colour, 24 × 16'];
  expect(runKernel({ kernel: 'steganography', message: '<b>naïve</b> 😀' }, picture).view.remark).toBe(
    'Read back: “<b>naïve</b> 😀”',
  );
  expect(runKernel({ kernel: 'steganography', message: 'abcé' }, seededPicture(17, 2, 5)).view.remark).toBe(
    'Read back: “abc” This picture holds only 4 bytes of the 5.',
  );
});

test('the reference DCT is close to the ideal one', () => {
  const samples = Array.from(seededBytes(8, 6));
  const ideal = count(8).map(
    (k) =>
      (k === 0 ? 1 : 2 * Math.cos((k * Math.PI) / 16)) *
      samples.reduce((sum, x, n) => sum + x * Math.cos(((2 * n + 1) * k * Math.PI) / 16), 0),
  );
  for (const [k, coefficient] of aan(samples).entries())
    expect(Math.abs(coefficient - ideal[k])).toBeLessThan(8);
});

test('work comes back when its time is up, and goes on from there', () => {
  const { setup, session, bands, before, after } = runKernel(
    { kernel: 'brighten' },
    seededPicture(50, 50, 7, { isTransparent: true }),
  );
  expect(after).toEqual(REFERENCES.brighten(before, setup));
  expect(session.rows(bands[1].top, false, () => true).value.map(({ pictures }) => pictures)).toEqual([
    bands[1].pictures,
  ]);
  expect(session.rows(0, true, () => true).value).toHaveLength(1);
});

/** From Intel's manual. Any other instruction fails the test until it is listed. */
const EXTENSIONS = {
  MMX: /^(?:mov[dq]|padd(?:us)?[bw]|psub(?:us)?[bw]|pand|por|pxor)$/,
  SSE: /^(?:psadbw|pavgb)$/,
  BMI2: /^(?:pdep|pext)$/,
  'x86-64': /^(?:mov|movzx)$/,
};

test.each(Object.keys(KERNELS))('the label of %s names the instructions that it runs', (kernel) => {
  const cache = shelfWith(PICTURES['one pixel']);
  for (const machine of KERNELS[kernel].machines) {
    const setup = { ...DEFAULT_LANES, kernel, machine, picture: 'own', second: 'own' };
    const { name } = new KernelSession(setup, cache).view([]).machines.find(({ id }) => id === machine);
    for (const { isa, lines } of KERNELS[kernel].plan(setup, cache).programs) {
      expect(isa).toBe(machine.split('-')[0]);
      if (isa === 'plx') expect(name).toBe(`PLX, ${/^\.width (\d+)/.exec(lines[0])?.[1] ?? 64} bits`);
      if (isa !== 'x86') continue;
      const mnemonics = lines.flatMap((line) => /^\w+/.exec(line) ?? []);
      const used = mnemonics.map((mnemonic) =>
        Object.keys(EXTENSIONS).find((id) => EXTENSIONS[id].test(mnemonic)),
      );
      // Every x86-64 processor has MMX.
      const named = name.replace('x86-64', 'x86-64 MMX').match(/MMX|SSE|BMI2|x86-64/g);
      expect(new Set(named)).toEqual(new Set(used));
    }
  }
});
