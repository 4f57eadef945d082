import type { Packet } from '../../machine/packet.ts';
import type { Program } from '../../machine/program.ts';

const STARTS = ['_start', 'main'];
/** The names that compilers give to labels inside a function. */
const LOCAL = /^(?:\.|L(?:BB|FB|FE)?\d|\$)/;

const isConditional = ({ branch }: Packet) => typeof branch?.to === 'object' && branch.sources.length > 0;

/** A call also writes where to come back to, and a jump or a return does not. */
export function runsOn(packet: Packet): boolean {
  const { branch, assignments } = packet;
  const links = assignments.some(
    ({ sources, target }) =>
      sources[0]?.kind === 'literal' && !('fixed' in target && target.fixed !== undefined),
  );
  return !branch || isConditional(packet) || links;
}

/** The labels that a run may start at: those that the code before does not run on into, and that no branch goes to. */
export function functionsOf({ labels, packets }: Program): [name: string, packet: number][] {
  const targetsOf = (some: Packet[]) =>
    new Set(some.flatMap(({ branch }) => (typeof branch?.to === 'object' ? branch.to.packet : [])));
  const branchedTo = targetsOf(packets.filter(isConditional));
  const called = targetsOf(packets.filter((packet) => !isConditional(packet) && runsOn(packet)));
  const hasLocalNames = [...labels.keys()].some((name) => name.startsWith('.L'));
  const isFunction = (name: string, at: number) =>
    hasLocalNames ||
    at === 0 ||
    STARTS.includes(name) ||
    called.has(at) ||
    (!runsOn(packets[at - 1]) && !branchedTo.has(at));
  return [...labels]
    .map(([name, [at]]): [string, number] => [name, at])
    .filter(([name, at]) => at < packets.length && !LOCAL.test(name) && isFunction(name, at))
    .sort(([, one], [, other]) => one - other);
}

/** The function that is asked for, or else a program's main function, or else the one at the first instruction. */
export function startOf(functions: [string, number][], wanted = ''): [name: string, packet: number] {
  const named = [wanted, ...STARTS].map((name) => functions.find(([own]) => own === name)).find(Boolean);
  return named ?? functions.find(([, at]) => at === 0) ?? ['', 0];
}
