import { lg } from '../../bits/word.ts';
import { BitloomError, checkArgument, checkChoice } from '../../errors.ts';
import { MAX_CLOS_SWITCH_PORTS, MAX_NETWORK_LINKS, MAX_NETWORK_PORTS } from '../../limits.ts';
import { counted, listed, printed, quoted, withCommas } from '../../text/phrases.ts';
import {
  canHaveWidth,
  closSizes,
  fittingWidth,
  type NetworkSpec,
  PAIRINGS,
  radixOf,
  TOPOLOGY_IDS,
} from '../options.ts';

function checkWhole(name: string, value: number | undefined, least: number, most: number): void {
  const isRight = value === undefined || (Number.isInteger(value) && value >= least && value <= most);
  checkArgument(name, value, isRight, `a whole number from ${least} to ${withCommas(most)}`);
}

function checkFields({
  network,
  width,
  radix,
  pairing,
  firstShuffle,
  middleSwitches,
  switchInputs,
}: NetworkSpec): void {
  if (!TOPOLOGY_IDS.includes(network)) {
    const choices = listed(TOPOLOGY_IDS, TOPOLOGY_IDS.length);
    throw new BitloomError(
      `There is no network called ${quoted(printed(network))}. The networks are ${choices}.`,
    );
  }
  checkArgument('width', width, Number.isInteger(width) && width >= 0, 'a whole number of ports');
  if (width > MAX_NETWORK_PORTS) {
    throw new BitloomError(
      `${counted(width, 'port')} is past the limit of ${withCommas(MAX_NETWORK_PORTS)}.`,
    );
  }
  checkWhole('radix', radix, 2, MAX_NETWORK_PORTS);
  checkWhole('middleSwitches', middleSwitches, 1, MAX_CLOS_SWITCH_PORTS);
  checkWhole('switchInputs', switchInputs, 1, MAX_CLOS_SWITCH_PORTS);
  if (pairing !== undefined) checkChoice('pairing', pairing, PAIRINGS);
  checkArgument(
    'firstShuffle',
    firstShuffle,
    [undefined, true, false].includes(firstShuffle),
    'true or false',
  );
}

function ruleOfSizes(spec: NetworkSpec): string {
  const { network, width, switchInputs } = spec;
  if (width < 2) return 'a network has at least 2';
  if (network !== 'clos') {
    const radix = radixOf(spec);
    return `with ${radix} × ${radix} switches, its size is a power of ${radix}`;
  }
  if (switchInputs === undefined)
    return `its ports are shared equally among its input switches, and ${withCommas(width)} is prime`;
  return `with ${switchInputs} inputs to a switch, its size is a multiple of ${switchInputs}`;
}

/** The sizes that the network can have just below and just above `spec.width`. */
export function nearestWidths(spec: NetworkSpec): number[] {
  let below = spec.width - 1;
  while (below >= 2 && !canHaveWidth({ ...spec, width: below })) below--;
  return [below, fittingWidth(spec)].filter((width) => width >= 2 && width <= MAX_NETWORK_PORTS);
}

/** Only these two kinds can reach the limit on links within the limit on ports. */
function hasTooManyLinks(spec: NetworkSpec): boolean {
  const { network, width } = spec;
  if (network === 'bitonic') return (width * lg(width) * (lg(width) + 1)) / 2 > MAX_NETWORK_LINKS;
  if (network !== 'clos') return false;
  const { m, r } = closSizes(spec);
  return 2 * (width + m * r) > MAX_NETWORK_LINKS;
}

export function checkSpec(spec: NetworkSpec): void {
  checkFields(spec);
  const ports = counted(spec.width, 'port');
  if (!canHaveWidth(spec)) {
    const nearest = nearestWidths(spec).map(withCommas);
    const advice = `The nearest ${nearest.length === 1 ? 'size is' : 'sizes are'} ${listed(nearest)}.`;
    throw new BitloomError(`This network cannot have ${ports}: ${ruleOfSizes(spec)}. ${advice}`);
  }
  if (hasTooManyLinks(spec)) {
    throw new BitloomError(
      `With ${ports}, this network is past the limit of ${withCommas(MAX_NETWORK_LINKS)} links.`,
    );
  }
}
