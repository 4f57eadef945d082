import { fixedPalette } from '../drawing/themes.ts';
import { toSvg } from '../drawing/toSvg.ts';
import { toTikz } from '../drawing/toTikz.ts';
import { BitloomError } from '../engine/errors.ts';
import { MAX_DRAWN_BITS } from '../engine/limits.ts';
import { closSizes, nameOf } from '../engine/networks/options.ts';
import { entriesOf } from '../engine/networks/ports.ts';
import { NONE } from '../engine/networks/topology.ts';
import { DONT_CARE } from '../engine/permutation/mapping.ts';
import type { WiringReading } from '../engine/permutation/wiring/types.ts';
import { writeWiring } from '../engine/permutation/writeWiring.ts';
import { counted, withCommas } from '../engine/text/phrases.ts';
import type { DrawingStyle, NetworkTrace, StageSection } from '../figures/network/data.ts';
import { drawNetwork, networkPaper } from '../figures/network/drawing.ts';
import { hasRegisterDrawing } from '../figures/network/states.ts';
import { faultName } from '../present/networks/fields.ts';
import type { NetworkSetup } from '../present/networks/setup.ts';
import { DEFAULT_SETUP } from '../present/networks/setup.ts';
import { viewNetwork } from '../present/networks/view.ts';
import type { RoutedProblem } from './routeReport.ts';

export interface FigureFlags {
  figure?: 'svg' | 'tikz';
  drawing?: DrawingStyle;
  pass?: number;
  blank?: boolean;
}

/** The Networks page's setup for a problem. */
function setupOf(
  { spec, wiring, faults }: RoutedProblem,
  { drawing = 'textbook', pass = 0 }: FigureFlags,
): NetworkSetup {
  const { network, width, radix = 2, pairing = 'neighbours', firstShuffle } = spec;
  const { m, n } = closSizes(spec);
  const convention = { direction: 'gather', order: wiring.order } as const;
  // Counting from the left reaches only as far as the text does.
  const perm = writeWiring(
    wiring.requests,
    wiring.order === 'msb' ? entriesOf(wiring) : width,
    convention,
    wiring,
  );
  return {
    ...DEFAULT_SETUP,
    ...convention,
    ...{ network, radix, pairing, drawing, pass, perm },
    ports: width,
    firstShuffle: firstShuffle === false ? 'no' : 'yes',
    middleSwitches: m,
    switchInputs: n,
    faults: faults.map(faultName).join(','),
    follow: -1,
  };
}

/** The page's own picture, as a file. */
export function routeFigure(problem: RoutedProblem, flags: FigureFlags): string {
  const { spec, routing } = problem;
  if (spec.width > MAX_DRAWN_BITS)
    throw new BitloomError(
      `A figure of ${withCommas(spec.width)} ports is past the limit of ${MAX_DRAWN_BITS}.`,
    );
  const passes = Math.max(1, routing.passes.length);
  if (flags.pass !== undefined && (flags.pass < 1 || flags.pass > passes))
    throw new BitloomError(
      `There is no pass ${flags.pass}: the requests take ${counted(passes, 'pass', 'passes')}.`,
    );

  const setup = setupOf(problem, flags);
  const outcome = viewNetwork(setup);
  if (!outcome.ok) throw new BitloomError(outcome.problems[0].message);
  const { trace: routed, facts } = outcome.value;
  if (setup.drawing === 'register' && !hasRegisterDrawing(routed.diagram))
    throw new BitloomError(`${nameOf(spec)} with ${spec.width} ports has no register drawing.`);
  const shown = facts?.blocking?.shown;
  if (shown && flags.pass === undefined && !flags.blank)
    console.error(`bitloom: This is pass ${shown} of ${passes}. --pass draws another.`);

  const trace = flags.blank ? unsolved(routed, problem.wiring) : routed;
  const figure = { trace, drawing: setup.drawing, flow: 'down', follow: -1 } as const;
  const paper = networkPaper(figure);
  const { still, moving } = drawNetwork(figure, {
    ...paper,
    left: 0,
    top: 0,
    zoom: 1,
    scale: 1,
    isPaper: true,
  });
  const start = { step: 0, frame: 0, time: 0, isOver: true };
  const image = { ...paper, shapes: [...still(start), ...(moving?.(start, 1) ?? [])] };
  return (flags.figure === 'svg' ? toSvg : toTikz)(image, fixedPalette('light'));
}

/** Every request waits at its source, and every box is empty. */
function unsolved(trace: NetworkTrace, { requests }: WiringReading): NetworkTrace {
  const { diagram } = trace;
  const outputs = diagram.outputs.map(() => DONT_CARE);
  for (const [source, destination] of requests) outputs[destination] = source;
  const sections = (diagram.sections as StageSection[]).map((stage) => ({
    ...stage,
    setting: stage.setting.map(() => NONE),
    blocked: [],
    idle: undefined,
  }));
  const messages = requests.map(([source]) => ({ source, name: diagram.bits[source].name, track: [source] }));
  return { ...trace, diagram: { ...diagram, sections, messages, outputs, conflicts: [] } };
}
