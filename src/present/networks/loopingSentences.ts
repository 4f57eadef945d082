import { group } from 'd3-array';
import type { Subnetwork, SwitchPlace } from '../../engine/networks/topology.ts';
import { stateOf } from '../../engine/networks/topology.ts';
import { counted, eitherOf, listed } from '../../engine/text/phrases.ts';
import type { Chain, Link } from '../../figures/network/data.ts';
import { switchTaken } from './diagram.ts';
import { requestName, switchList } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import { leading } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';

/** The words of the register drawing, and those of the textbook drawing. */
const WORD_TERMS = {
  item: 'bit',
  sides: ['side A', 'side B'],
  otherSides: ['the other side, A', 'the other side, B'],
  passes: 'passes',
  swaps: 'swaps',
  swapsAt: 'swaps at',
  onlyPasses: 'only passes',
};
const MESSAGE_TERMS: typeof WORD_TERMS = {
  item: 'message',
  sides: ['the upper half', 'the lower half'],
  otherSides: ['the other half, the upper one', 'the other half, the lower one'],
  passes: 'is straight',
  swaps: 'is set to cross',
  swapsAt: 'crosses at',
  onlyPasses: 'stays straight',
};

export function loopingSentences(diagram: RequestDiagram, naming: Naming, isWord: boolean) {
  const terms = isWord ? WORD_TERMS : MESSAGE_TERMS;
  const numbersSwitches = naming.countsFromBitZero || !isWord;
  const { messages, sections } = diagram;
  const nameOf = (message: number) =>
    isWord ? messages[message].name : requestName(diagram.requests[message], naming);
  const switchOf = (message: number, section: number) => switchTaken(diagram, messages[message], section);
  const meetsSwitch = (message: number, section: number) =>
    !sections[section].switches[switchOf(message, section)].isWire;
  const crosses = (section: number, index: number) =>
    stateOf(sections[section].switches[index], sections[section].setting) === 'cross';

  function start({ first, last }: Subnetwork, { links, isFree, isCycle }: Chain): string {
    const [{ message, side }] = links;
    const where = isCycle
      ? `the ${naming.countsFromBitZero || !isWord ? 'first' : 'last'} unset input`
      : 'which has no partner at one end';
    const opening = `A chain starts at ${nameOf(message)}, ${where}.`;
    if (isFree) return `${opening} It is free to choose, and takes ${terms.sides[side]}.`;
    const wired = [first, last].find((section) => !meetsSwitch(message, section));
    if (wired === undefined)
      return `${opening} A plain wire further along the chain decides that it takes ${terms.sides[side]}.`;
    return `${opening} It meets no switch in stage ${wired + 1}: a plain wire takes it to ${terms.sides[side]}.`;
  }

  /** What one of its outer stages does to the messages of a chain. */
  function settingPhrase(section: number, links: Link[]): string {
    if (!links.some(({ message }) => meetsSwitch(message, section))) return 'has only plain wires';
    const met = group(links, ({ message }) => switchOf(message, section));
    const crossing = [...met.keys()]
      .filter((index) => crosses(section, index))
      .sort((one, other) => one - other);
    if (crossing.length === 0) return terms.onlyPasses;
    if (numbersSwitches) return `${terms.swapsAt} ${switchList(crossing, 4)}`;
    return `swaps ${listed(
      crossing.map(
        (index) =>
          met
            .get(index)
            ?.map(({ message }) => nameOf(message))
            .join(' with ') ?? '',
      ),
      2,
    )}`;
  }

  return {
    opening: `Two ${terms.item}s that share a switch, at either end, must cross different halves of the network. The solver follows that rule in chains.`,

    link(subnetwork: Subnetwork, chain: Chain, index: number): string {
      const { message, side, via } = chain.links[index];
      if (via === 'start') return start(subnetwork, chain);
      const previous = nameOf(chain.links[index - 1].message);
      const shares = meetsSwitch(message, via === 'input' ? subnetwork.first : subnetwork.last)
        ? `shares an ${via} switch with`
        : `has the plain ${via} wire beside that of`;
      return `${leading(nameOf(message))} ${shares} ${previous}, so it must take ${terms.otherSides[side]}.`;
    },

    closing({ first, last }: Subnetwork, { links, isCycle }: Chain): string {
      const [start, end] = [links[0], links[links.length - 1]];
      const closes = meetsSwitch(start.message, first)
        ? `shares an input switch with ${nameOf(start.message)}`
        : `has the plain wire to ${terms.sides[end.side]}`;
      const ending = isCycle
        ? `${closes}, which closes the chain`
        : 'has no further partner, which ends the chain';
      const settings = [first, last].map(
        (section) => `stage ${section + 1} ${settingPhrase(section, links)}`,
      );
      return `${leading(nameOf(end.message))} ${ending}. For its ${terms.item}s, ${settings.join('; ')}.`;
    },

    oneSwitch(crossing: number[], { stage, index }: SwitchPlace): string {
      const which = numbersSwitches ? `switch ${index} of` : 'their switch in';
      const action = `so ${which} stage ${stage + 1} ${crosses(stage, index) ? terms.swaps : terms.passes}`;
      if (crossing.length === 1)
        return `Only ${nameOf(crossing[0])} crosses this sub-network. It must ${crosses(stage, index) ? 'change' : 'keep'} its side, ${action}.`;
      const verdict = crosses(stage, index) ? 'are in the wrong order' : 'are already in order';
      return `Only ${crossing.map(nameOf).join(' and ')} cross this sub-network. They ${verdict}, ${action}.`;
    },

    descent(level: number): string {
      const sizes = (diagram.subnetworks ?? [])
        .filter(({ id }) => id.length === level)
        .map(({ size }) => size);
      const inner = `${counted(sizes.length, 'sub-network')} of ${eitherOf([...new Set(sizes)].sort((one, other) => one - other))} ${isWord ? 'bits' : 'ports'}`;
      return `Stages ${level} and ${sections.length + 1 - level} are set. The ${terms.item}s step inward from both ends, which leaves the same problem in ${inner}.`;
    },

    ending:
      sections.length === 1
        ? 'The one switch is set.'
        : `The two ends meet. All ${counted(sections.length, 'stage')} are set, and every ${terms.item} has a path of its own.`,
  };
}
