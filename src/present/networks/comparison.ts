import { nameOf, TOPOLOGIES, TOPOLOGY_IDS } from '../../engine/networks/options.ts';
import { compareNetworks } from '../../engine/networks/routers/compareNetworks.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import { configure } from './configure.ts';
import type { NetworkSetup } from './setup.ts';
import type { Comparison } from './types.ts';

/** A number too long to read is given by its first digits and its power of ten. */
function countPhrase(count: bigint): string {
  const digits = String(count);
  if (digits.length <= 12) return withCommas(Number(count));
  const power = [...String(digits.length - 1)].map((digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]).join('');
  return `${digits[0]}.${digits.slice(1, 3)}… × 10${power}`;
}

/** Every network that can have the setup's size, and how it fares with the setup's requests. */
export function compareAll(setup: NetworkSetup): Comparison {
  const { spec, requests } = configure(setup);
  const compared = compareNetworks(spec, requests);
  const rows = compared.map(
    ({ name, switches, switchSize, crosspoints, depth, permutations, passes, isMinimal }) => [
      name,
      `${withCommas(switches)} of ${switchSize}`,
      withCommas(crosspoints),
      String(depth),
      permutations ? `${permutations.isAll ? 'all ' : ''}${countPhrase(permutations.count)}` : 'not counted',
      isMinimal ? String(passes) : `${passes} or fewer`,
    ],
  );
  return {
    width: spec.width,
    rows: [
      ['Network', 'Switches', 'Crosspoints', 'Depth', 'Permutations passed', 'Passes for your requests'],
      ...rows,
    ],
    current: compared.findIndex((row) => row.name === nameOf(spec)),
    leftOut: TOPOLOGY_IDS.filter((id) => !compared.some(({ network }) => network === id)).map(
      (id) => TOPOLOGIES[id].name,
    ),
  };
}
