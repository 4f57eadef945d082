import { dialectById } from '../../engine/dialects/dialects.ts';
import type { PictureCache } from '../../engine/images/cache.ts';
import { type Kernel, MACHINES, type Plan } from '../../engine/images/kernel.ts';
import { BLEND, BRIGHTEN } from '../../engine/images/kernels/adding.ts';
import { CHROMA } from '../../engine/images/kernels/chroma.ts';
import { DCT } from '../../engine/images/kernels/dct.ts';
import { MEDIAN } from '../../engine/images/kernels/median.ts';
import { PADDING } from '../../engine/images/kernels/padding.ts';
import { SAD } from '../../engine/images/kernels/sad.ts';
import { STEGANOGRAPHY } from '../../engine/images/kernels/steganography.ts';
import { TRANSPOSE } from '../../engine/images/kernels/transpose.ts';
import type { KernelId, KernelSetup } from '../../engine/images/options.ts';
import type { Picture } from '../../engine/images/picture.ts';
import { ALPHA, type Box, blankPicture } from '../../engine/images/picture.ts';
import { Runner } from '../../engine/images/runner.ts';
import type { History } from '../../engine/machine/history.ts';
import { counted, numbersIn } from '../../engine/text/phrases.ts';
import type { IsTimeUp, Turn } from '../../engine/turns.ts';
import { runAndDescribe } from './programRun.ts';
import type { PixelSetup } from './setup.ts';
import type { Band, KernelView, PixelView } from './types.ts';

export const KERNELS: Record<KernelId, Kernel> = {
  brighten: BRIGHTEN,
  blend: BLEND,
  chroma: CHROMA,
  median: MEDIAN,
  sad: SAD,
  transpose: TRANSPOSE,
  dct: DCT,
  padding: PADDING,
  steganography: STEGANOGRAPHY,
};

/** Until the user picks one. It lies on an edge in our own pictures. */
const FIRST_PIXEL = { x: 0.3, y: 0.57 };
const BAND_PIXELS = 1024;
const CHANNEL_NAMES = ['red', 'green', 'blue', 'alpha'];

/** One kernel on one picture. The work is done a row of tiles at a time, in any order, and none of it is kept. */
export class KernelSession {
  private readonly setup: KernelSetup;
  private readonly plan: Plan;
  private readonly runners: Runner[];
  private scalarRunner?: Runner;

  constructor(setup: KernelSetup, cache: PictureCache) {
    const { machines, plan } = KERNELS[setup.kernel];
    this.setup = { ...setup, machine: machines.includes(setup.machine) ? setup.machine : machines[0] };
    this.plan = plan(this.setup, cache);
    this.runners = this.plan.programs.map((program) => new Runner(this.plan, program));
  }

  /** Scalar listings are long, and the picture does not wait for them. */
  private get scalar(): Runner {
    this.scalarRunner ??= new Runner(this.plan, this.plan.scalar);
    return this.scalarRunner;
  }

  private tileAt(x: number, y: number): Box {
    const { width, height } = this.plan.tile;
    return { x: x - (x % width), y: y - (y % height), width, height };
  }

  private channelNames(): string[] {
    const { passes } = this.plan;
    return passes.length === 1
      ? []
      : passes.map((channels) => (channels.length > 1 ? 'grey' : CHANNEL_NAMES[channels[0]]));
  }

  /** `have` holds the keys of the pictures that need not be sent again. */
  view(have: string[]): KernelView {
    const { before, width, height, tile, programs, remark } = this.plan;
    const { summary, machines, machineNames } = KERNELS[this.setup.kernel];
    const [runner] = this.runners;
    return {
      summary,
      machines: machines.map((id) => ({ id, name: machineNames?.[id] ?? MACHINES[id].name })),
      machine: this.setup.machine,
      width,
      height,
      tile,
      channels: this.channelNames(),
      before: before.map(({ title, picture }) => ({
        title,
        key: picture.key,
        picture: have.includes(picture.key) ? undefined : picture,
      })),
      after: programs.flatMap(({ makes }, program) => makes.map((made) => ({ ...made, program }))),
      remark: remark?.((x, y) => {
        runner.run(this.tileAt(x, y), 0);
        return runner.memory;
      }),
    };
  }

  private blankRows(top: number, height: number): Picture {
    const { width, alpha } = this.plan;
    const picture = blankPicture(width, height);
    for (let at = ALPHA; at < picture.data.length; at += 4)
      picture.data[at] = alpha ? alpha.data[4 * top * width + at] : 255;
    return picture;
  }

  /** A band has whole rows of tiles: enough of them that sending it costs little beside making it. */
  private get bandHeight(): number {
    const { width, tile } = this.plan;
    return tile.height * Math.ceil(BAND_PIXELS / (width * tile.height));
  }

  private band(top: number, isScalar: boolean): Band {
    const { width, tile, passes, programs } = this.plan;
    const height = Math.min(this.bandHeight, this.plan.height - top);
    const runners = isScalar ? [this.scalar] : this.runners;
    const before = runners[0].machine.instructions;
    const made = isScalar ? [] : programs.map(({ makes }) => makes.map(() => this.blankRows(top, height)));
    for (const [index, runner] of runners.entries()) {
      for (let y = 0; y < height; y += tile.height) {
        for (let x = 0; x < width; x += tile.width) {
          const place = this.tileAt(x, top + y);
          const inBand = this.tileAt(x, y);
          for (const channels of passes) {
            runner.run(place, channels[0]);
            if (!isScalar)
              programs[index].collect(runner.machine, runner.memory, made[index], inBand, channels);
          }
        }
      }
    }
    return { top, height, pictures: made.flat(), instructions: runners[0].machine.instructions - before };
  }

  /** Rows from `top` on, until the picture or the time ends. The scalar code is only counted. */
  rows(top: number, isScalar: boolean, isTimeUp: IsTimeUp): Turn<Band[]> {
    const bands: Band[] = [];
    let y = top;
    for (; y < this.plan.height && (bands.length === 0 || !isTimeUp()); y += this.bandHeight)
      bands.push(this.band(y, isScalar));
    return { value: bands, isDone: y >= this.plan.height };
  }

  pixelView({ pixel, channel, program }: PixelSetup): PixelView {
    const { width, height, passes, programs, lanes, scalar, network } = this.plan;
    const [requestedX = Math.floor(FIRST_PIXEL.x * width), requestedY = Math.floor(FIRST_PIXEL.y * height)] =
      numbersIn(pixel);
    const [x, y] = [Math.min(requestedX, width - 1), Math.min(requestedY, height - 1)];
    const tile = this.tileAt(x, y);
    const [pass, chosen] = [Math.min(channel, passes.length - 1), Math.min(program, programs.length - 1)];
    const { isa } = programs[chosen];
    const isRun = tile.height === 1;
    const lane = dialectById(isa).byteOrder === 'little' ? x - tile.x : tile.x + tile.width - 1 - x;
    function opening({ totals }: History): string {
      const position = isRun
        ? `lane ${lane} of ${tile.width}, counting from 0 on the right`
        : `in a block of ${tile.width} × ${tile.height}`;
      return `Pixel (${x}, ${y}) is ${position}. ${counted(totals.instructions, 'instruction')} make ${channelName ? `the ${channelName} of ` : ''}them all.`;
    }
    const channelName = this.channelNames()[pass];
    const { program: programRun, history } = runAndDescribe(
      isa,
      this.runners[chosen].variantFor(tile, passes[pass][0]),
      { shownAs: lanes.sign, lane: lanes.bits },
      opening,
      isRun ? lane : undefined,
    );
    const { source, inputs } = this.scalar.variantFor(tile, passes[pass][0]);
    return {
      x,
      y,
      program: programRun,
      scalar: { isa: scalar.isa, source, inputs, shownAs: 'signed', lane: 64 },
      network: network?.(history, x - tile.x),
    };
  }
}
