import { range } from '../../engine/bits/word.ts';
import type { solveLooping } from '../../engine/networks/routers/solveLooping.ts';
import type { SwitchPlace } from '../../engine/networks/topology.ts';
import { switchesEntered } from '../../engine/networks/topology.ts';
import type { Colouring, Step } from '../../figures/network/data.ts';
import { loopingSentences } from './loopingSentences.ts';
import type { Naming } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';

/** The looping algorithm, a link at a time. Records in the diagram its colourings, and when each switch is set. */
export function loopingSteps(
  diagram: RequestDiagram,
  found: ReturnType<typeof solveLooping>['colourings'],
  naming: Naming,
  isWord: boolean,
): Step[] {
  const { sections, messages, subnetworks = [] } = diagram;
  const say = loopingSentences(diagram, naming, isWord);
  const steps: Step[] = [{ sentence: say.opening, front: 0, back: sections.length, settled: 0 }];
  const colourings: Colouring[] = [];
  const entered = sections.map(switchesEntered);
  const placeOf = (message: number, stage: number) => ({
    stage,
    index: entered[stage][messages[message].track[stage]],
  });
  let settled = 0;

  function settle(crossing: number[], stages: number[]): void {
    settled = steps.length;
    for (const { stage, index } of crossing.flatMap((message) =>
      stages.map((stage) => placeOf(message, stage)),
    ))
      sections[stage].setAt[index] = settled;
  }

  for (const [colouring, { subnetwork: at, chains }] of found.entries()) {
    const subnetwork = subnetworks[at];
    const { id, first, last } = subnetwork;
    const level = id.length;
    const add = (sentence: string, more: Partial<Step> = {}) =>
      steps.push({ sentence, front: level, back: sections.length - level, settled, colouring, ...more });
    colourings.push({ subnetwork: at, chains: [] });
    if (level > steps[steps.length - 1].front) add(say.descent(level));

    if (chains.length === 0) {
      const inside = (message: number) => subnetwork.switches[0].includes(placeOf(message, first).index);
      const crossing = range(messages.length)
        .filter(inside)
        .sort((one, other) => messages[one].track[first] - messages[other].track[first]);
      const stages = range(last + 1).slice(first);
      const places = stages.map((stage) => placeOf(crossing[0], stage));
      const place = places.findLast(
        ({ stage, index }) => !sections[stage].switches[index].isWire,
      ) as SwitchPlace;
      settle(crossing, stages);
      add(say.oneSwitch(crossing, place), { switches: [place], messages: crossing });
    }

    for (const [index, { id, isCycle, isFree, links: chained }] of chains.entries()) {
      const links = chained.map(({ request, side, via }, rank) => ({
        message: request,
        side,
        via,
        step: steps.length + rank,
      }));
      const chain = { id, isCycle, isFree, links };
      colourings[colouring].chains.push(chain);
      links.forEach(({ message, via }, rank) => {
        const switches = [placeOf(message, via === 'output' ? last : first)];
        add(say.link(subnetwork, chain, rank), {
          chain: { index, links: rank + 1, isClosed: false },
          switches,
        });
      });
      settle(
        links.map(({ message }) => message),
        [first, last],
      );
      add(say.closing(subnetwork, chain), { chain: { index, links: links.length, isClosed: true } });
    }
  }

  // A plain wire outside every sub-network has nothing to be set, so it must not show a path before its time.
  for (const { switches, setAt } of sections)
    switches.forEach((each, index) => {
      if (setAt[index] === 0 && each.isWire) setAt[index] = settled;
    });
  diagram.colourings = colourings;
  const middle = Math.ceil(sections.length / 2);
  return [...steps, { sentence: say.ending, front: middle, back: middle, settled }];
}
