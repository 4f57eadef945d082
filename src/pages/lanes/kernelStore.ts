import { sum } from 'd3-array';
import { create } from 'zustand';
import { stepAt } from '../../browser/clock.ts';
import { latestWins } from '../../browser/latestWins.ts';
import type { Picture } from '../../engine/images/picture.ts';
import type { InstructionView } from '../../figures/instruction/data.ts';
import type { LanesSetup, PixelSetup } from '../../present/lanes/setup.ts';
import type { Band, KernelView, PixelView, StepperRun } from '../../present/lanes/types.ts';
import type { KernelRequest } from '../../worker/jobs/lanes.ts';
import { inTurns } from '../../worker/turns.ts';
import { useOwnPicture } from './ownPicture.ts';
import { lanesDocument } from './saved.ts';
import { askEngine, clock, currentSetup, fail } from './store.ts';

/** How far one pass over the picture has got. */
export interface Pass {
  instructions: number;
  rows: number;
}

export interface KernelRun {
  /** Tells this run from the one before, whose pictures it may be painting over. */
  number: number;
  request: KernelRequest;
  view: KernelView;
  before: Picture[];
  after: Picture[];
  packed: Pass;
  scalar: Pass;
}

interface KernelResults {
  run?: KernelRun;
  isStopped: boolean;
  pixel?: PixelView;
  instruction?: { view: InstructionView; step: number };
}

export const useKernel = create<KernelResults>(() => ({ isStopped: false }));

const NOT_BEGUN: Pass = { rows: 0, instructions: 0 };

function requestFor(setup: LanesSetup): KernelRequest {
  const { kernel, machine, picture, second, brightness, key, tolerance, noise, specks, dx, dy, message } =
    setup;
  return {
    kernel,
    machine,
    picture,
    second,
    brightness,
    key,
    tolerance,
    noise,
    specks,
    dx,
    dy,
    message,
    ownKey: useOwnPicture.getState().own?.key,
  };
}

/** A new worker, or one that has not seen the user's latest picture, answers nothing until it is given it. */
async function withOwnPicture<Answer>(ask: () => Promise<Answer | undefined>): Promise<Answer | undefined> {
  const answer = await ask();
  const { own } = useOwnPicture.getState();
  if (answer !== undefined || !own) return answer;
  await askEngine('takePicture', own.key, own.picture);
  return ask();
}

async function begin(request: KernelRequest): Promise<KernelRun | undefined> {
  const old = useKernel.getState().run;
  const have = new Map(old?.view.before.map(({ key }, index) => [key, old.before[index]]));
  const view = await withOwnPicture(() => askEngine('viewKernel', request, [...have.keys()]));
  if (!view) return undefined;
  const { width, height } = view;
  const isAlike =
    old?.request.kernel === request.kernel && old.view.width === width && old.view.height === height;
  const run = {
    number: (old?.number ?? 0) + 1,
    request,
    view,
    before: view.before.map(({ key, picture }) => picture ?? (have.get(key) as Picture)),
    after: isAlike
      ? old.after
      : view.after.map(() => ({ width, height, data: new Uint8ClampedArray(4 * width * height) })),
    packed: NOT_BEGUN,
    scalar: NOT_BEGUN,
  };
  // Quick work is shown only once it is whole, even while a slider keeps changing the setup.
  return takeTurns(run, () => true);
}

function advanced(pass: Pass, bands: Band[]): Pass {
  return {
    rows: pass.rows + sum(bands, ({ height }) => height),
    instructions: pass.instructions + sum(bands, ({ instructions }) => instructions),
  };
}

/** Painting competes with the work for the processor, so progress is shown only this often. */
const SHOWN_EVERY_MS = 160;

/** The picture is made first, and the scalar code is counted after it. Turns go on while `isCurrent`. */
async function takeTurns(run: KernelRun, isCurrent: () => boolean): Promise<KernelRun> {
  const { request, view, after } = run;
  const name = run.packed.rows < view.height ? 'packed' : 'scalar';
  const showAt = performance.now() + SHOWN_EVERY_MS;
  let pass = run[name];
  const ask = () => askEngine('runRows', request, pass.rows, name === 'scalar');
  await inTurns(
    async () => (await withOwnPicture(ask)) ?? { value: [], isDone: true },
    (bands) => {
      for (const { top, pictures } of bands) {
        for (const [index, { data, width }] of pictures.entries())
          after[index].data.set(data, 4 * width * top);
      }
      pass = advanced(pass, bands);
      return performance.now() < showAt && isCurrent();
    },
  );
  return { ...run, [name]: pass };
}

const isShowing = () => currentSetup().view === 'pictures' && !useOwnPicture.getState().isLoading;
const isSame = (one: object, other?: object) => JSON.stringify(one) === JSON.stringify(other);
let isOnScreen = false;

/** Does one piece of whatever the setup now calls for, and asks for the next. Stopping is just not asking again. */
const work = latestWins<void, KernelRun | undefined>({
  async ask() {
    const { run } = useKernel.getState();
    const request = requestFor(currentSetup());
    if (!isShowing() || !isOnScreen) return undefined;
    if (!run || !isSame(request, run.request)) return begin(request);
    const isCurrent = () => !useKernel.getState().isStopped && isSame(request, requestFor(currentSetup()));
    return isCurrent() && run.scalar.rows < run.view.height ? takeTurns(run, isCurrent) : undefined;
  },
  onAnswer(run) {
    if (!run) return;
    const isNew = run.number !== useKernel.getState().run?.number;
    useKernel.setState(isNew ? { run, isStopped: false } : { run });
    work();
    if (isNew) requestPixel();
    if (run.scalar.rows >= run.view.height) askEngine('drawOurPictures').catch(fail);
  },
  onFailure: fail,
  keepsOvertaken: () => true,
});

const requestPixel = latestWins<void, PixelView | undefined>({
  async ask() {
    const { run } = useKernel.getState();
    const { pixel, channel, program }: PixelSetup = currentSetup();
    return run && withOwnPicture(() => askEngine('viewPixel', run.request, { pixel, channel, program }));
  },
  onAnswer(pixel) {
    if (!pixel || !isShowing()) return;
    clock.getState().setLast(pixel.program.steps.length - 1);
    useKernel.setState({ pixel });
    requestInstruction(pixel.program.run);
  },
  onFailure: fail,
});

const requestInstruction = latestWins({
  async ask(run: StepperRun) {
    const steps = (useKernel.getState().pixel?.program.steps.length ?? 1) - 1;
    const step = Math.max(1, Math.min(steps, stepAt(clock.getState().time)));
    return { step, view: await askEngine('viewInstruction', run, step) };
  },
  onAnswer: (instruction) => useKernel.setState({ instruction }),
  onFailure: fail,
  keepsOvertaken: () => clock.getState().isPlaying,
});

export function setStopped(isStopped: boolean): void {
  useKernel.setState({ isStopped });
  work();
}

/** Work goes on only while its pictures can be seen. */
export function watchPictures(): () => void {
  isOnScreen = true;
  work();
  requestPixel();
  return () => {
    isOnScreen = false;
  };
}

lanesDocument.subscribe(({ value }, { value: before }) => {
  work();
  if (value.pixel !== before.pixel || value.channel !== before.channel || value.program !== before.program)
    requestPixel();
});
useOwnPicture.subscribe(() => work());
clock.subscribe((now, before) => {
  const { pixel } = useKernel.getState();
  if (pixel && isShowing() && stepAt(now.time) !== stepAt(before.time)) requestInstruction(pixel.program.run);
});
