import type { WiringReading } from '../permutation/wiring/types.ts';

/** Unless the user says otherwise, a few requests go on a network of at least this size, the usual one in courses. */
export const USUAL_PORTS = 8;

/** How many positions a text has room for. */
export const entriesOf = ({ gather, inputs }: WiringReading) => Math.max(gather.length, inputs);

/** The fewest ports that a text should be given, before the network rounds them up. */
export const portsWanted = (wiring: WiringReading) =>
  Math.max(entriesOf(wiring), wiring.isSized ? 2 : USUAL_PORTS);

/** Whether a text may read differently once it is known how many ports there are. */
export function dependsOnPorts(wiring: WiringReading, ports: number): boolean {
  return !wiring.isSized || (wiring.origin === 1 && !wiring.usesDirection && entriesOf(wiring) < ports);
}
