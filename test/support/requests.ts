import { settingsOf } from '../../src/engine/networks/settings.ts';
import { buildTopology } from '../../src/engine/networks/topologies/build.ts';
import { count } from './reference.ts';
import { deliver } from './wiring.ts';

export const LOOPING = ['benes-merged', 'benes', 'waksman', 'omega-flip'];
export const ONE_PATH = ['omega', 'baseline', 'butterfly', 'inverse-butterfly', 'flip'];

/** Every kind of network, with each of its options, at a size that is a power of two from 4. */
export function specsOf(width) {
  const switchInputs = 2 ** Math.floor(Math.log2(width) / 2);
  return [
    ...[...LOOPING, ...ONE_PATH, 'bitonic', 'crossbar'].map((network) => ({ network })),
    ...LOOPING.slice(0, 3).map((network) => ({ network, pairing: 'neighbours' })),
    { network: 'omega', firstShuffle: false },
    ...[-1, 0, 1].map((extra) => ({ network: 'clos', switchInputs, middleSwitches: switchInputs + extra })),
  ].map((spec) => ({ ...spec, width }));
}

export const named = (specs) => specs.map((spec) => [Object.values(spec).join(' '), spec]);

export const toRequests = (destinations) => destinations.map((destination, source) => [source, destination]);

/** The sources all differ, and come in any order. */
export function someRequests(rng, width, size = rng.between(1, width)) {
  const destinations = rng.permutation(width);
  return rng
    .permutation(width)
    .slice(0, size)
    .map((source) => [source, destinations[source]]);
}

/** Some sources have several destinations. */
export function broadcastRequests(rng, width, size = rng.between(1, width)) {
  const sources = rng.permutation(width).slice(0, rng.between(1, width));
  return rng
    .permutation(width)
    .slice(0, size)
    .map((destination) => [rng.pick(sources), destination]);
}

export function someFaults(rng, spec, size) {
  const places = buildTopology(spec).stages.flatMap(({ switches }, stage) =>
    switches.flatMap(({ isWire }, index) => (isWire ? [] : [{ stage, index }])),
  );
  return count(size).map(() => rng.pick(places));
}

/** Gives the independent model only what is drawn inside each box, and returns the source at each output. */
export function replay(spec, settings, faults = []) {
  const { stages } = buildTopology(spec);
  const feedersOf = ({ stage, index }) => {
    const { inputs, outputs } = stages[stage].switches[index];
    return outputs.map((link) => inputs.indexOf(settings[stage][link]));
  };
  return deliver(spec, feedersOf, faults);
}

/** What is wrong with a routing, when each of its passes is replayed. An output that is not asked for must stay idle. */
export function mistakesIn(spec, requests, { passes, paths, cutOff }, faults = []) {
  const topology = buildTopology(spec);
  const mistakes = [];
  const placed = [...passes.flat(), ...cutOff].sort((one, other) => one - other);
  if (String(placed) !== String(count(requests.length))) mistakes.push(`The requests placed are ${placed}.`);
  for (const pass of passes) {
    const wanted = new Array(spec.width).fill(-1);
    for (const request of pass) wanted[requests[request][1]] = requests[request][0];
    const settings = settingsOf(
      topology,
      pass.map((request) => paths[request]),
    );
    const arrived = replay(spec, settings, faults);
    if (String(arrived) !== String(wanted))
      mistakes.push(`${requests.join(' ')}: ${arrived} is not ${wanted}.`);
    const isFollowed = (request) =>
      settings.every((setting, stage) => setting[paths[request][stage + 1]] === paths[request][stage]);
    if (!pass.every(isFollowed)) mistakes.push(`${requests.join(' ')}: two paths feed one link.`);
  }
  return mistakes;
}
