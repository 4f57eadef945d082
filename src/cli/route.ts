import { extname } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { BitloomError } from '../engine/errors.ts';
import type { NetworkSpec, Pairing, TopologyId } from '../engine/networks/options.ts';
import { fittingWidth, nameOf, PAIRED_NETWORKS, PAIRINGS, TOPOLOGY_IDS } from '../engine/networks/options.ts';
import { portsWanted } from '../engine/networks/ports.ts';
import { routeRequests } from '../engine/networks/routers/routeRequests.ts';
import { buildTopology } from '../engine/networks/topologies/build.ts';
import { checkSpec } from '../engine/networks/topologies/checkSpec.ts';
import type { SwitchPlace } from '../engine/networks/topology.ts';
import type { WiringReading } from '../engine/permutation/wiring/types.ts';
import { DRAWINGS } from '../figures/network/data.ts';
import { faultName, faultsIn } from '../present/networks/fields.ts';
import { wholeNumber, writeText } from './input.ts';
import type { FigureFlags } from './routeFigure.ts';
import { routeReport } from './routeReport.ts';
import type { WiringFlags } from './wiring.ts';
import { wiringIn, withWiringFlags } from './wiring.ts';

interface Options extends WiringFlags, FigureFlags {
  network: TopologyId;
  ports?: number;
  radix?: number;
  pairing?: Pairing;
  firstShuffle: boolean;
  middleSwitches?: number;
  switchInputs?: number;
  fault?: SwitchPlace[];
  json?: boolean;
  output?: string;
}

function addFault(text: string, earlier: SwitchPlace[] = []): SwitchPlace[] {
  const [, stage, index] = /^([1-9]\d*)\.(\d+)$/.exec(text) ?? [];
  if (!stage)
    throw new InvalidArgumentError('Write a stage from 1 and a switch from 0 at the top, as in 2.0.');
  return [...earlier, { stage: Number(stage) - 1, index: Number(index) }];
}

function specAt(options: Options, width: number): NetworkSpec {
  const { network, radix, firstShuffle, middleSwitches, switchInputs } = options;
  // As on the page, the Beneš family is wired as most books draw it.
  const pairing = options.pairing ?? (PAIRED_NETWORKS.includes(network) ? 'neighbours' : undefined);
  return { network, width, radix, pairing, firstShuffle, middleSwitches, switchInputs };
}

/** The library counts stages from 0, so its own message would name another stage than the user did. */
function checkFaults(spec: NetworkSpec, faults: SwitchPlace[]): void {
  const stray = faults.find((fault) => faultsIn(faultName(fault), buildTopology(spec)).length === 0);
  if (stray)
    throw new BitloomError(
      `--fault ${faultName(stray)}: ${nameOf(spec)} with ${spec.width} ports has no switch ${stray.index} in stage ${stray.stage + 1}.`,
    );
}

const FORMATS: Record<string, FigureFlags['figure']> = { '.svg': 'svg', '.tex': 'tikz', '.tikz': 'tikz' };

async function routeInput(argument: string | undefined, options: Options): Promise<void> {
  const { ports, output, json, fault: faults = [] } = options;
  const figure = options.figure ?? (json ? undefined : FORMATS[extname(output ?? '').toLowerCase()]);
  if (!figure && (options.blank || options.pass !== undefined || options.drawing))
    throw new BitloomError(
      '--blank, --pass and --drawing are for a figure. Give --figure svg or --figure tikz.',
    );

  const widthFor = (wiring: WiringReading) => fittingWidth(specAt(options, portsWanted(wiring)));
  if (ports !== undefined) checkSpec(specAt(options, ports));
  // A problem sheet may want the network alone.
  const isBare = argument === undefined && options.file === undefined && options.blank && ports !== undefined;
  const wiring = wiringIn(isBare ? `N = ${ports}` : argument, { ...options, width: ports }, { widthFor });
  const spec = specAt(options, ports ?? (wiring.isSized ? widthFor(wiring) : wiring.gather.length));
  checkFaults(spec, faults);
  const routing = routeRequests(wiring.requests, { ...spec, faults });
  const problem = { spec, wiring, faults, routing };

  function answer(): string | Promise<string> {
    if (figure)
      return import('./routeFigure.ts').then(({ routeFigure }) =>
        routeFigure(problem, { ...options, figure }),
      );
    if (!json) return routeReport(problem);
    return `${JSON.stringify({ ...spec, requests: wiring.requests, reading: wiring.reading, ...routing }, undefined, 2)}\n`;
  }
  const text = await answer();
  if (output) writeText(output, text);
  else process.stdout.write(text);
  if (!json) console.error(wiring.reading);
}

export const routeCommand = withWiringFlags(new Command('route'))
  .description(
    'Route requests through a network, and print its settings, conflicts and passes, or draw them.',
  )
  .addOption(new Option('-n, --network <id>', 'the network').choices(TOPOLOGY_IDS).default('benes-merged'))
  .option('--ports <count>', 'the number of ports; by default as many as the text needs', wholeNumber)
  .option('--radix <k>', 'for omega: its switches are k × k', wholeNumber)
  .option('--no-first-shuffle', 'for omega: no shuffle before the first stage')
  .addOption(
    new Option(
      '--pairing <name>',
      'for Beneš and Waksman: which inputs share a switch (default: neighbours)',
    ).choices(PAIRINGS),
  )
  .option('--middle-switches <m>', 'for Clos: the number of middle switches', wholeNumber)
  .option('--switch-inputs <n>', 'for Clos: the ports of each outer switch', wholeNumber)
  .option('--fault <stage.switch>', 'a faulty switch, such as 2.0; may be repeated', addFault)
  .addOption(
    new Option('--figure <format>', 'draw the network; an output file’s extension also chooses this')
      .choices(['svg', 'tikz'])
      .conflicts('json'),
  )
  .addOption(new Option('--drawing <style>', 'for a figure (default: textbook)').choices(DRAWINGS))
  .option('--pass <number>', 'for a figure: draw this pass alone, from 1', wholeNumber)
  .option('--blank', 'for a figure: leave out the settings and paths, for a problem sheet')
  .option('-o, --output <path>', 'write to this file')
  .option('--json', 'print JSON')
  .exitOverride()
  .action(routeInput);
