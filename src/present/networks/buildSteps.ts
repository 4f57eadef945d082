import { lg, range } from '../../engine/bits/word.ts';
import type { Pairing } from '../../engine/networks/options.ts';
import type { Subnetwork } from '../../engine/networks/topology.ts';
import { NONE } from '../../engine/networks/topology.ts';
import { withCommas } from '../../engine/text/phrases.ts';
import type { Step } from '../../figures/network/data.ts';
import type { RequestDiagram } from './requestDiagram.ts';

/** A Beneš network grows from one switch by doubling. Records in the diagram the step that adds each switch. */
export function buildSteps(diagram: RequestDiagram, pairing: Pairing): Step[] {
  const { sections, subnetworks = [], width } = diagram;
  const steps: Step[] = [];
  const indexOf = (id: string) => subnetworks.findIndex((each) => each.id === id);

  function add(
    sentence: string,
    { first, switches }: Subnetwork,
    stages: number[],
    more: Partial<Step> = {},
  ): void {
    for (const stage of stages)
      for (const index of switches[stage - first]) sections[stage].setAt[index] = steps.length;
    steps.push({ sentence, front: 0, settled: Math.max(0, steps.length - 1), ...more });
  }
  const stagesOf = ({ first, last }: Subnetwork) => range(last + 1).slice(first);

  const smallest = subnetworks[indexOf('0'.repeat(lg(width) - 1))];
  add(
    'One switch is a Beneš network for 2 ports. Straight and cross give both permutations.',
    smallest,
    stagesOf(smallest),
  );
  for (let level = lg(width) - 2; level >= 0; level--) {
    const id = '0'.repeat(level);
    const [whole, upper, lower] = [id, `${id}0`, `${id}1`].map(indexOf);
    const { size, first, last } = subnetworks[whole];
    const half = size / 2;
    const joins = pairing === 'neighbours' ? 'inputs 2i and 2i + 1' : `inputs i and i + ${half}`;
    add(
      `For ${size} ports, take two copies of the network for ${half}: an upper half and a lower half.`,
      subnetworks[lower],
      stagesOf(subnetworks[lower]),
      { copied: [upper, lower] },
    );
    add(
      `Add ${half} input switches. Switch i takes ${joins}, and has one wire to port i of each half.`,
      subnetworks[whole],
      [first],
    );
    const switches = half * (last - first + 1);
    add(
      `Add ${half} output switches, in mirror image. That is a Beneš network for ${size} ports: ${last - first + 1} stages, and ${withCommas(switches)} switches.`,
      subnetworks[whole],
      [last],
    );
  }

  const settled = steps.length;
  diagram.isBuilding = true;
  for (const stage of sections) stage.setting = stage.setting.map(() => NONE);
  for (const message of diagram.messages) message.lasts = [settled, Infinity];
  const sentence =
    'Any two messages that share an outer switch can take different halves, and each half passes any permutation. So the whole network does too.';
  return [...steps, { sentence, front: sections.length, settled }];
}
