import { least } from 'd3-array';
import { range } from '../../engine/bits/word.ts';
import { memoizeLast } from '../../engine/cache.ts';
import type { Convention } from '../../engine/dialects/conventions.ts';
import { BitloomError, problemsOf } from '../../engine/errors.ts';
import { type Backtrace, traceBack } from '../../engine/machine/backtrace.ts';
import type { PerformedPermutation } from '../../engine/machine/findPermutation.ts';
import type { History } from '../../engine/machine/history.ts';
import type { Input } from '../../engine/machine/inputs.ts';
import type { Bytes, Location } from '../../engine/machine/machine.ts';
import { outsideMemory } from '../../engine/machine/memory.ts';
import type { Register } from '../../engine/machine/operation.ts';
import type { Origins } from '../../engine/machine/origins.ts';
import type { Packet } from '../../engine/machine/packet.ts';
import type { Display } from '../../engine/samples/sample.ts';
import type { IsTimeUp, Progress, Turn } from '../../engine/turns.ts';
import type { BitName } from '../../figures/instruction/data.ts';
import type { TraceView } from '../../figures/trace/data.ts';
import { firstStrayAccess } from './arrays.ts';
import { chartView } from './chart.ts';
import { DataFlowFigures } from './dataFlow.ts';
import { exampleArguments } from './exampleArguments.ts';
import { exampleParameters } from './exampleParameters.ts';
import { Formatter } from './formatter.ts';
import { instructionView } from './instruction.ts';
import { outcomeOf } from './outcome.ts';
import { performedView } from './performed.ts';
import { runWindow, windowNumberOf } from './runWindow.ts';
import {
  accessIn,
  byteAt,
  firstFilled,
  registersInUse,
  registersReached,
  stateView,
  unsetNames,
} from './state.ts';
import { traceView } from './trace.ts';
import type { PerformedView, RunStatus, RunView } from './types.ts';
import { statementsAround, variablesIn } from './variables.ts';

/** Long work is done in pieces of this many steps, with a look at the time between them. */
export const PIECE = 256;
const CHART_ROWS = 14;
const LOOK_AHEAD = 200;
const MAX_OUTPUT_SHOWN = 4000;

export interface ViewRequest extends Display {
  step: number;
  breakpoints: number[];
  /** The step from which the run is being played, if it is. */
  playedFrom?: number;
  /** The memory to show; without it, the memory that the step touched. */
  address?: number;
  wantsDataFlow?: boolean;
}

/** What opening a program finds out about it. */
interface Opened {
  history: History;
  inputs: Input[];
  origins?: Origins;
  performed?: PerformedPermutation;
  /** Only a compiler's listing has these. */
  convention?: Convention;
  functions?: RunStatus['functions'];
  lacked?: string;
}

/** A program, run as far as anyone has asked, and the views of it. Opening one runs only its first steps. */
export class Session {
  private readonly history: History;
  private readonly opened: Opened;
  private readonly performed?: PerformedView;
  private readonly unset: string[];
  private registers: Register[];
  private followed: Bytes;
  private strayAccess?: string;
  private tracing?: { key: string; walk: Generator<number, Backtrace>; done?: Backtrace };
  private readonly window = memoizeLast((number: number) =>
    runWindow(this.history, this.opened.inputs, number),
  );
  private readonly figures = memoizeLast((number: number, shownAs: Display['shownAs'], lane: number) => {
    const { flow, formats, steps } = this.window(number);
    return new DataFlowFigures(
      this.history,
      flow(),
      formats(),
      this.formatter({ shownAs, lane }, steps()[0]),
      steps(),
    );
  });

  private readonly reach = memoizeLast((number: number) => {
    this.strayAccess ??= firstStrayAccess(this.window(number).flow(), this.opened.inputs);
    this.registers = registersReached(
      this.history.machine.program,
      this.window(number).flow(),
      this.opened.inputs,
      this.registers,
    );
  });

  constructor(opened: Opened) {
    const { history, inputs, performed, convention } = opened;
    this.opened = opened;
    this.history = history;
    this.performed = performed && performedView(performed);
    const isTyped = convention || history.machine.program.source;
    this.registers = isTyped ? [] : registersInUse(history.machine, inputs);
    this.unset = isTyped ? [] : unsetNames(history.machine, this.registers, inputs);
    this.followed = firstFilled(history.machine, inputs);
  }

  private formatter(display: Display, step: number): Formatter {
    const { flow, formats } = this.window(windowNumberOf(step));
    return new Formatter(display, {
      program: this.history.machine.program,
      origins: this.opened.origins,
      flow,
      formats,
    });
  }

  /** Inputs for a listing's function, guessed from what it does with its arguments. */
  exampleArguments(): string {
    const { convention } = this.opened;
    const { program } = this.history.machine;
    if (program.source) return exampleParameters(program, program.source);
    return convention ? exampleArguments(program, convention) : '';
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
      hasLetters: this.opened.origins !== undefined,
      prints: this.history.hasPrinted,
      functions: this.opened.functions,
      undefinedBehaviour: this.history.warnings.map(({ step, place, message }) => ({
        step,
        line: place.line,
        message,
      })),
      warnings: [this.opened.lacked, this.strayAccess].filter((warning) => warning !== undefined),
    };
  }

  private linesAfter(step: number): number[] {
    const { program, next } = this.history.at(step);
    return program.packets[next]?.statements.map(({ place }) => place.line) ?? [];
  }

  /** A line with no instruction of its own stands for the next that has one. */
  private packetsAt(lines: number[]): number[] {
    const { packets } = this.history.machine.program;
    const isStop = ({ startsStatement }: Packet) =>
      !this.history.machine.program.source || startsStatement !== undefined;
    const lastLineOf = ({ statements, startsStatement }: Packet) =>
      (startsStatement ?? statements[statements.length - 1].place).line;
    const indices = lines.map((line) => {
      const candidates = range(packets.length).filter(
        (index) => isStop(packets[index]) && lastLineOf(packets[index]) >= line,
      );
      return least(candidates, (index) => lastLineOf(packets[index])) ?? -1;
    });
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
    const { inputs, convention } = this.opened;
    // Stepping never runs out of road, and a run that was edited or lost catches up as far as it quickly can.
    while (!history.end && history.totals.steps < request.step + LOOK_AHEAD && !isTimeUp())
      history.extend(history.totals.steps + PIECE);
    const step = Math.min(request.step, history.totals.steps);
    const pictured = Math.max(1, step);
    const formatter = this.formatter(request, step);

    const chart = chartView(history, 1 + CHART_ROWS * Math.floor((pictured - 1) / CHART_ROWS), CHART_ROWS);
    const record = pictured <= history.totals.steps ? history.record(pictured) : undefined;
    this.followed = (record && accessIn(record)) ?? this.followed;
    const followed = request.address === undefined ? this.followed : byteAt(request.address);
    const number = windowNumberOf(step);
    const { source } = history.machine.program;
    if (convention) this.reach(number);
    else if (source) this.strayAccess ??= firstStrayAccess(this.window(number).flow(), inputs);
    const variables = source && variablesIn(history, source, step);
    const { output } = history.at(step);
    const hasReturned = (convention || source) && history.end === 'halted' && step === history.totals.steps;
    const outcome = hasReturned ? outcomeOf(history, convention, inputs, formatter) : undefined;
    const instruction = record && instructionView(record, pictured, formatter);
    const warning = history.warnings.find((one) => one.step === step);
    if (warning && instruction)
      instruction.sentence = `Undefined behaviour: ${warning.message} ${instruction.sentence}`;
    // The last return has nothing to draw, which leaves room for what the run has come to.
    if (outcome && instruction?.verdict && instruction.sources.length === 0) instruction.verdict = outcome;
    return {
      ...stateView(
        history,
        step,
        {
          registers: variables?.registers ?? this.registers,
          unset: variables?.unset,
          followed,
          inputs: [...inputs, ...(variables?.arrays ?? [])],
        },
        formatter,
      ),
      output: {
        text: output.slice(-MAX_OUTPUT_SHOWN),
        skipped: Math.max(0, output.length - MAX_OUTPUT_SHOWN),
      },
      outcome,
      operator: source && {
        place: step > 0 ? record?.packet.statements[0].place : undefined,
        statements: statementsAround(history, step),
        instruction: record?.packet.statements[0].instruction.standsFor,
      },
      dataFlow: request.wantsDataFlow
        ? this.figures(number, request.shownAs, request.lane).viewAt(pictured)
        : undefined,
      step,
      isEditedHere: step > 0 && history.machine.inputsAt(step).length > 0,
      chart,
      instruction,
      status: this.status,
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
    const formatter = this.formatter(display, name.step);
    return {
      value: traceView(
        this.history,
        this.opened.inputs,
        this.tracing.done,
        { place, bit: name.bit },
        formatter,
      ),
      isDone: true,
    };
  }
}
