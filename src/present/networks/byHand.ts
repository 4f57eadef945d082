import { checkByHand } from '../../engine/networks/routers/checkByHand.ts';
import type { Setting, SwitchState, TopologyStage } from '../../engine/networks/topology.ts';
import { FEEDS, NONE } from '../../engine/networks/topology.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Configured, Routed } from './configure.ts';
import { handStatesIn } from './fields.ts';
import { requestName } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';
import { requestDiagram } from './requestDiagram.ts';
import type { NetworkSetup } from './setup.ts';

type Checked = ReturnType<typeof checkByHand>;

function ruleSentence(
  fault: Checked['faults'][number],
  { requests, topology }: Configured,
  naming: Naming,
): string {
  const names = listed(
    fault.requests.map((index) => requestName(requests[index], naming)),
    3,
  );
  const place = `switch ${fault.place.index} of stage ${fault.place.stage + 1}`;
  const { size = topology.width } = topology.subnetworks?.[fault.subnetwork ?? 0] ?? {};
  const of = size === topology.width ? '' : ` of a ${size} × ${size} sub-network`;
  switch (fault.rule) {
    case 'unreachable':
      return `With ${place} set this way, no path is left for ${names}.`;
    case 'same-half':
      return `${names} share an outer switch, so they must take different halves. With ${place} set this way, both are in the ${fault.side === 0 ? 'upper' : 'lower'} half${of}.`;
    case 'two-halves':
      return `The input switch of ${names} sends it to one half${of}, but its output switch takes it from the other. Look at ${place}.`;
    case 'same-link':
      return `With ${place} set this way, ${names} will need the same link after stage ${(fault.stage ?? 0) + 1}.`;
    case 'overwritten':
      return `The broadcast at ${place} drops ${names}.`;
  }
}

function statusOf(checked: Checked, states: SwitchState[][], routed: Routed, naming: Naming): string {
  const { faults, arrived } = checked;
  const total = routed.requests.length;
  if (faults.length > 0)
    return `A rule is broken${faults.length === 1 ? '' : `, the first of ${faults.length}`}. ${ruleSentence(faults[0], routed, naming)}`;
  if (total > 0 && arrived.length === total)
    return `Done: ${total === 1 ? 'the message reaches' : 'every message reaches'} its destination.`;
  const set = states.flat().filter((state) => state !== 'idle').length;
  if (set === 0)
    return 'No switch is set yet. Click one to set it, in any order. You will be told at once if a setting cannot work.';
  return `${counted(set, 'switch is', 'switches are')} set, and no rule is broken. ${arrived.length} of ${counted(total, 'message')} ${arrived.length === 1 ? 'has' : 'have'} a whole path.`;
}

/** For each output of a switch in some state, the input that feeds it. */
function settingOfStates({ switches }: TopologyStage, states: SwitchState[]): Setting {
  const setting: Setting = [];
  switches.forEach(({ inputs, outputs, isWire }, index) => {
    outputs.forEach((link, rank) => {
      setting[link] = inputs[isWire ? rank : FEEDS[states[index]][rank]] ?? NONE;
    });
  });
  return setting;
}

/** The switches that a student has set, with each message as far as they take it. */
export function handDiagram(
  setup: NetworkSetup,
  routed: Routed,
  naming: Naming,
): { diagram: RequestDiagram; status: string } {
  const { topology, requests } = routed;
  const states = handStatesIn(setup.hand, topology);
  const checked = checkByHand(topology, requests, states);
  const settings = topology.stages.map((stage, index) => settingOfStates(stage, states[index]));
  const diagram = requestDiagram(setup, routed, naming, requests, checked.paths, settings);
  diagram.sections.forEach((section, stage) => {
    section.setAt = section.switches.map(({ isWire }, index) =>
      isWire || states[stage][index] !== 'idle' ? 0 : Infinity,
    );
  });
  diagram.mistaken = checked.faults.map(({ place }) => place);
  return { diagram, status: statusOf(checked, states, routed, naming) };
}
