import { memoizeLast } from '../../engine/cache.ts';
import { PictureCache } from '../../engine/images/cache.ts';
import { type KernelSetup, PICTURE_IDS } from '../../engine/images/options.ts';
import type { Picture } from '../../engine/images/picture.ts';
import { runToEnd } from '../../engine/programs/run.ts';
import { KernelSession } from '../../present/lanes/kernelSession.ts';
import type { PixelSetup } from '../../present/lanes/setup.ts';
import type { StepperRun } from '../../present/lanes/types.ts';
import { Formatter } from '../../present/stepper/formatter.ts';
import { instructionView } from '../../present/stepper/instruction.ts';
import { startTurn } from '../turns.ts';

export { idiomStudy } from '../../present/lanes/studies/idioms.ts';
export { triangleStudy } from '../../present/lanes/studies/triangle.ts';
export { wordView } from '../../present/lanes/word/view.ts';

/** `ownKey` names the user's own picture, where the kernel uses it. */
export interface KernelRequest extends KernelSetup {
  ownKey?: string;
}

const cache = new PictureCache();
const openLast = memoizeLast((request: string) => new KernelSession(JSON.parse(request), cache));

export function takePicture(key: string, picture: Picture): void {
  cache.own = { ...picture, key };
}

/** For a quiet moment, so that the next kernel need not wait for its pictures. */
export function drawOurPictures(): void {
  for (const id of PICTURE_IDS) cache.get(id);
}

/** Nothing, if this worker has yet to be given the user's picture. */
function open(request: KernelRequest): KernelSession | undefined {
  if (request.ownKey === undefined) cache.own = undefined;
  if (request.ownKey !== cache.own?.key) return undefined;
  return openLast(JSON.stringify(request));
}

export function viewKernel(request: KernelRequest, have: string[]) {
  return open(request)?.view(have);
}

export function runRows(request: KernelRequest, top: number, isScalar: boolean) {
  return open(request)?.rows(top, isScalar, startTurn());
}

export function viewPixel(request: KernelRequest, pixel: PixelSetup) {
  return open(request)?.pixelView(pixel);
}

export function viewInstruction(run: StepperRun, step: number) {
  return instructionView(runToEnd(run.isa, run).record(step), step, new Formatter(run));
}
