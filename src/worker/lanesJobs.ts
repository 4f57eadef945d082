import { KernelSession } from '../engine/lanes/pictures/session.ts';
import { Shelf } from '../engine/lanes/pictures/shelf.ts';
import { type KernelSetup, PICTURE_IDS, type PixelSetup } from '../engine/lanes/setup.ts';
import type { Picture, StepperRun } from '../engine/lanes/types.ts';
import { instructionView } from '../engine/machine/view/instruction.ts';
import { Wording } from '../engine/machine/view/words.ts';
import { runToEnd } from '../engine/samples/samples.ts';
import { turn } from './turn.ts';

export { triangleStudy } from '../engine/lanes/studies/triangle.ts';
export { trickStudy } from '../engine/lanes/studies/tricks.ts';
export { wordView } from '../engine/lanes/word/view.ts';

/** `ownKey` names the user's own picture, where the kernel uses it. */
export interface KernelRequest extends KernelSetup {
  ownKey?: string;
}

const shelf = new Shelf();
let latest: { key: string; session: KernelSession } | undefined;

export function takePicture(key: string, picture: Picture): void {
  shelf.own = { ...picture, key };
}

/** For a quiet moment, so that the next kernel need not wait for its pictures. */
export function drawOurPictures(): void {
  for (const id of PICTURE_IDS) shelf.get(id);
}

/** Nothing, if this worker has yet to be given the user's picture. */
function open(request: KernelRequest): KernelSession | undefined {
  if (request.ownKey === undefined) shelf.own = undefined;
  if (request.ownKey !== shelf.own?.key) return undefined;
  const key = JSON.stringify(request);
  if (latest?.key !== key) latest = { key, session: new KernelSession(request, shelf) };
  return latest.session;
}

export function viewKernel(request: KernelRequest, have: string[]) {
  return open(request)?.view(have);
}

export function runRows(request: KernelRequest, top: number, isScalar: boolean) {
  return open(request)?.rows(top, isScalar, turn());
}

export function viewPixel(request: KernelRequest, pixel: PixelSetup) {
  return open(request)?.pixelView(pixel);
}

export function viewInstruction(run: StepperRun, step: number) {
  return instructionView(runToEnd(run.isa, run).record(step), step, new Wording(run));
}
