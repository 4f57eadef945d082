import { range } from '../../bits/word.ts';
import { BitloomError, checkArgument } from '../../errors.ts';
import { counted } from '../../text/phrases.ts';
import { type ClosSizes, closSizes, type NetworkSpec } from '../options.ts';
import { closPath } from '../topologies/clos.ts';
import { NONE, type Path, type Request, type SwitchPlace, type Topology } from '../topology.ts';
import { CallTable, ENDS, INPUT, OUTPUT, type Rearrangement } from './callTable.ts';
import { type BrokenLinks, brokenLinks } from './faults.ts';
import { checkRequests } from './requests.ts';

export interface Call {
  request: number;
  inputSwitch: number;
  outputSwitch: number;
  /** The middle switches that other sources held at its input switch when it arrived, and at its output switch. */
  usedAtInput: number[];
  usedAtOutput: number[];
  /** The one that it was given, from which a later rearrangement may move it. Undefined if it is blocked or cut off. */
  middle: number | undefined;
  rearrangement?: Rearrangement;
  /** Whether faults leave it no path. */
  isCutOff: boolean;
}

export function workingMiddles({ m, r }: ClosSizes, broken: BrokenLinks): number[] {
  return range(m).filter((middle) => !broken[2].has(middle * r));
}

export function isCallCutOff(
  { m, n, r }: ClosSizes,
  [source, destination]: Request,
  broken: BrokenLinks,
): boolean {
  return broken[1].has(Math.floor(source / n) * m) || broken[2].size === m * r || broken[3].has(destination);
}

export function checkMiddles(middles: readonly number[], requests: readonly Request[]): void {
  checkArgument(
    'middles',
    middles,
    Array.isArray(middles) && middles.every(Number.isInteger),
    'an array of whole numbers',
  );
  if (middles.length <= requests.length) return;
  const given = counted(middles.length, 'middle switch is', 'middle switches are');
  throw new BitloomError(`${given} given for only ${counted(requests.length, 'call')}.`);
}

/** Connects a call by the middle switch that the user chose for it. */
export function forceCall(
  table: CallTable,
  requests: readonly Request[],
  request: number,
  middle: number,
  { m, r }: ClosSizes,
  broken: BrokenLinks,
): void {
  const callName = (index: number) => `call ${requests[index].join(' → ')}`;
  const refuse = (cause: string) =>
    new BitloomError(
      `The ${callName(request)} cannot use middle switch ${middle}, counted from 0: ${cause}.`,
    );
  if (middle < 0 || middle >= m)
    throw refuse(`the network has ${counted(m, 'middle switch', 'middle switches')}`);
  if (broken[2].has(middle * r)) throw refuse('that switch is faulty');
  for (const end of ENDS) {
    const blocker = table.blocker(end, request, middle);
    if (blocker === undefined) continue;
    throw refuse(
      `the ${callName(blocker)} already uses it, and has the same ${end === INPUT ? 'input' : 'output'} switch`,
    );
  }
  table.assign(request, middle);
}

/** Connects calls in their order. `middles` forces a middle switch on each of the first calls. The paths are the final ones. */
export function connectCalls(
  topology: Topology,
  spec: NetworkSpec,
  requests: readonly Request[],
  middles: readonly number[] = [],
  faults: readonly SwitchPlace[] = [],
): { calls: Call[]; paths: (Path | undefined)[] } {
  checkRequests(requests, topology.width);
  checkMiddles(middles, requests);
  const sizes = closSizes(spec);
  const broken = brokenLinks(topology, faults);
  const table = new CallTable(requests, sizes.n, workingMiddles(sizes, broken));
  const calls = requests.map((ends, request): Call => {
    const call = {
      request,
      inputSwitch: table.switchAt(INPUT, request),
      outputSwitch: table.switchAt(OUTPUT, request),
      usedAtInput: table.usedAt(INPUT, request),
      usedAtOutput: table.usedAt(OUTPUT, request),
      middle: undefined,
      isCutOff: isCallCutOff(sizes, ends, broken),
    };
    if (call.isCutOff) return call;
    if (request >= middles.length) return { ...call, ...table.connect(request) };
    forceCall(table, requests, request, middles[request], sizes, broken);
    return { ...call, middle: middles[request] };
  });
  const paths = table.middleOf.map((middle, request) =>
    middle === NONE ? undefined : closPath(topology, requests[request], middle),
  );
  return { calls, paths };
}
