import { assembling } from '../../engine/assembler/assemble.ts';
import { range } from '../../engine/bits/word.ts';
import { dialectById } from '../../engine/dialects/dialects.ts';
import { attemptWork, BitloomError, inField, type Outcome, problemsOf } from '../../engine/errors.ts';
import { MAX_LETTERED_STEPS } from '../../engine/limits.ts';
import { type Backtrace, traceBack } from '../../engine/machine/backtrace.ts';
import { findPermutation, type PerformedPermutation } from '../../engine/machine/findPermutation.ts';
import { History } from '../../engine/machine/history.ts';
import { type Input, parseInputs } from '../../engine/machine/inputs.ts';
import type { Location } from '../../engine/machine/machine.ts';
import { outsideMemory } from '../../engine/machine/memory.ts';
import type { Register } from '../../engine/machine/operation.ts';
import { Origins } from '../../engine/machine/origins.ts';
import { runProgress } from '../../engine/machine/running.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { IsTimeUp, Progress, Turn } from '../../engine/turns.ts';
import { toEnd, type Work } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import type { TraceView } from '../../figures/trace/data.ts';
import { chartView } from './chart.ts';
import { Formatter } from './formatter.ts';
import { instructionView } from './instruction.ts';
import { performedView } from './performed.ts';
import type { RunSetup } from './setup.ts';
import { accessedAddress, firstAddress, registersInUse, stateView, unsetNames } from './state.ts';
import { traceView } from './trace.ts';
import type { PerformedView, RunStatus, RunView } from './types.ts';

/** Long work is done in pieces of this many steps, with a look at the time between them. */
const PIECE = 256;
const CHART_ROWS = 14;
const LOOK_AHEAD = 200;

export interface ViewRequest extends Display {
  step: number;
  breakpoints: number[];
  /** The step from which the run is being played, if it is. */
  playedFrom?: number;
  /** The memory to show; without it, the memory that the step touched. */
  address?: number;
}

/** A program, run as far as anyone has asked, and the views of it. Opening one runs only its first steps. */
export class Session {
  private readonly history: History;
  private readonly origins?: Origins;
  private readonly performed?: PerformedView;
  private readonly registers: Register[];
  private readonly unset: string[];
  private address: number;
  private tracing?: { key: string; walk: Generator<number, Backtrace>; done?: Backtrace };

  constructor(history: History, inputs: Input[], origins?: Origins, performed?: PerformedPermutation) {
    this.history = history;
    this.origins = origins;
    this.performed = performed && performedView(performed);
    this.registers = registersInUse(this.history.machine, inputs);
    this.unset = unsetNames(this.history.machine, this.registers, inputs);
    this.address = firstAddress(this.history.machine, inputs);
  }

  get status(): RunStatus {
    const { end, totals, machine } = this.history;
    const { width, core, issue } = machine.program.settings;
    const fault = end instanceof BitloomError ? problemsOf('source', end)[0] : undefined;
    const ending = fault ? 'stopped' : 'halted';
    return {
      ...totals,
      end: end ? ending : 'open',
      fault,
      width,
      issue,
      core: core.id,
      performed: this.performed,
      unset: this.unset,
      hasLetters: this.origins !== undefined,
    };
  }

  private linesAfter(step: number): number[] {
    const { program, next } = this.history.at(step);
    return program.packets[next]?.statements.map(({ place }) => place.line) ?? [];
  }

  /** A line with no instruction of its own stands for the next that has one. */
  private packetsAt(lines: number[]): number[] {
    const { packets } = this.history.machine.program;
    const indices = lines.map((line) =>
      packets.findIndex(({ statements }) => statements.some(({ place }) => place.line >= line)),
    );
    return indices.filter((index) => index >= 0);
  }

  /** The first step in (`from`, `to`] after which one of the packets is about to run. */
  private findStop(from: number, to: number, packets: number[]): number | undefined {
    for (let step = from + 1; packets.length > 0 && step <= Math.min(to, this.history.totals.steps); step++) {
      if (packets.includes(this.history.at(step).next)) return step;
    }
    return undefined;
  }

  /** Runs on from step `from` until one of the lines is next, the run ends, or the time is up. Gives the step reached. */
  runOn(from: number, lines: number[], isTimeUp: IsTimeUp): Turn<number> {
    const { history } = this;
    const packets = this.packetsAt(lines);
    let step = packets.length === 0 ? history.totals.steps : Math.min(from, history.totals.steps);
    do {
      history.extend(step + PIECE);
      const stop = this.findStop(step, step + PIECE, packets);
      step = stop ?? Math.min(step + PIECE, history.totals.steps);
      if (stop !== undefined || (history.end && step === history.totals.steps))
        return { value: step, isDone: true };
    } while (!isTimeUp());
    return { value: step, isDone: false };
  }

  view(request: ViewRequest, isTimeUp: IsTimeUp): RunView {
    const { playedFrom, breakpoints } = request;
    const { history } = this;
    // Stepping never runs out of road, and a run that was edited or lost catches up as far as it quickly can.
    while (!history.end && history.totals.steps < request.step + LOOK_AHEAD && !isTimeUp())
      history.extend(history.totals.steps + PIECE);
    const step = Math.min(request.step, history.totals.steps);
    const pictured = Math.max(1, step);
    const formatter = new Formatter(request, this.origins);

    const chart = chartView(history, 1 + CHART_ROWS * Math.floor((pictured - 1) / CHART_ROWS), CHART_ROWS);
    const record = pictured <= history.totals.steps ? history.record(pictured) : undefined;
    this.address = (record && accessedAddress(record)) ?? this.address;
    return {
      ...stateView(history, step, this.registers, request.address ?? this.address, formatter),
      status: this.status,
      step,
      isEditedHere: step > 0 && history.machine.inputsAt(step).length > 0,
      chart,
      instruction: record && instructionView(record, pictured, formatter),
      nextLines: this.linesAfter(step),
      nextStop:
        playedFrom === undefined
          ? undefined
          : this.findStop(
              Math.max(playedFrom, step - LOOK_AHEAD),
              step + LOOK_AHEAD,
              this.packetsAt(breakpoints),
            ),
    };
  }

  private locate({ place }: BitName): Location | undefined {
    if ('register' in place) return this.history.machine.program.registers.find(place.register);
    // It may come from a link, so nothing about it is certain.
    const { address, width, spread = range(Math.floor(width / 8)) } = place;
    const exists =
      8 * spread.length === width && !spread.some((distance) => outsideMemory(address + distance, 1));
    return exists ? { kind: 'bytes', ...place } : undefined;
  }

  /** Carries on tracing a bit. Until it is done, it gives its progress. */
  trace(name: BitName, display: Display, isTimeUp: IsTimeUp): Turn<TraceView | Progress | undefined> {
    const { history } = this;
    const unfinished = (task: string, done: number) => ({
      value: { task, done, unit: 'step' },
      isDone: false,
    });
    // After a reload, the run has yet to reach the bit.
    while (!history.end && history.totals.steps < name.step) {
      history.extend(history.totals.steps + PIECE);
      if (isTimeUp()) return unfinished('Running up to the bit', history.totals.steps);
    }
    const place = this.locate(name);
    if (!place || name.bit >= place.width || name.step > this.history.totals.steps)
      return { value: undefined, isDone: true };
    const key = JSON.stringify(name);
    if (this.tracing?.key !== key)
      this.tracing = { key, walk: traceBack(this.history, place, name.bit, name.step) };
    while (!this.tracing.done) {
      const next = this.tracing.walk.next();
      if (next.done) this.tracing.done = next.value;
      else if (isTimeUp()) return unfinished('Walking back', next.value);
    }
    const formatter = new Formatter(display, this.origins);
    return { value: traceView(this.history, this.tracing.done, place, name.bit, formatter), isDone: true };
  }
}

function* opening({ isa, source, inputs: entries, maxSteps }: RunSetup): Work<Session> {
  const program = yield* assembling(source, dialectById(isa));
  const inputs = inField('inputs', () => parseInputs(entries, program));
  const history = new History(program, inputs, maxSteps);
  while (!history.end && history.totals.steps < MAX_LETTERED_STEPS) {
    history.extend(Math.min(MAX_LETTERED_STEPS, history.totals.steps + PIECE));
    yield runProgress(history.machine);
  }
  const hasLetters = inputs.some(({ letters }) => letters);
  const origins = hasLetters ? yield* Origins.of(history) : undefined;
  const performed = inputs.every(({ step }) => step === 0)
    ? yield* findPermutation(history, origins)
    : undefined;
  return new Session(history, inputs, origins, performed);
}

export const openingSession = (setup: RunSetup): Work<Outcome<Session>> =>
  attemptWork('source', opening(setup));

/** For a program that is known to be short. */
export const openSession = (setup: RunSetup) => toEnd(openingSession(setup));
