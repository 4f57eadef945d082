import { sum } from 'd3-array';
import { BitloomError, checkArgument, isRecord } from '../../errors.ts';
import { MAX_SETTING_ENTRIES } from '../../limits.ts';
import { counted, listed, withCommas } from '../../text/phrases.ts';
import { type NetworkSpec, PAIRED_NETWORKS, type TopologyId } from '../options.ts';
import { settingsOf } from '../settings.ts';
import { buildTopology } from '../topologies/build.ts';
import { checkSpec } from '../topologies/checkSpec.ts';
import type { Request, Setting, SwitchPlace, Topology } from '../topology.ts';
import { checkRequests } from './requests.ts';
import { type RequestRouting, routeOn } from './routeOn.ts';

export interface RequestOptions extends NetworkSpec {
  faults?: readonly SwitchPlace[];
}

export interface RoutedRequests extends RequestRouting {
  /** For each pass, the setting of each stage. They can be far larger than the rest, so they are made when first read. */
  readonly settings: Setting[][];
}

function checkOptionsApply({
  network,
  radix = 2,
  firstShuffle = true,
  pairing,
  middleSwitches,
  switchInputs,
}: NetworkSpec): void {
  const options: [name: string, isSet: boolean, networks: readonly TopologyId[]][] = [
    ['radix', radix !== 2, ['omega']],
    ['firstShuffle', !firstShuffle, ['omega']],
    ['pairing', pairing !== undefined, PAIRED_NETWORKS],
    ['middleSwitches', middleSwitches !== undefined, ['clos']],
    ['switchInputs', switchInputs !== undefined, ['clos']],
  ];
  for (const [name, isSet, networks] of options) {
    if (!isSet || networks.includes(network)) continue;
    throw new BitloomError(`The option ${name} is only for ${listed(networks)}, not for ${network}.`);
  }
}

function settingsOfPasses(topology: Pick<Topology, 'links'>, { passes, paths }: RequestRouting): Setting[][] {
  if (passes.length * sum(topology.links.slice(1)) > MAX_SETTING_ENTRIES) {
    const limit = `the limit of ${withCommas(MAX_SETTING_ENTRIES)} entries`;
    throw new BitloomError(
      `The settings of ${counted(passes.length, 'pass', 'passes')} are past ${limit}. Read the paths instead.`,
    );
  }
  return passes.map((members) =>
    settingsOf(
      topology,
      members.map((request) => paths[request]),
    ),
  );
}

/** Routes any set of [source, destination] pairs. Ports that no request names stay idle. */
export function routeRequests(requests: readonly Request[], options: RequestOptions): RoutedRequests {
  checkArgument('options', options, isRecord(options), 'an object with a network and a width');
  // A large topology is slow to build, so bad input is refused first.
  checkSpec(options);
  checkOptionsApply(options);
  checkRequests(requests, options.width);
  const topology = buildTopology(options);
  const routing = routeOn(topology, options, requests, { faults: options.faults });
  const { links } = topology;
  let settings: Setting[][] | undefined;
  return {
    ...routing,
    get settings() {
      settings ??= settingsOfPasses({ links }, routing);
      return settings;
    },
  };
}
