import { parseMask } from '../../bits/literal.ts';
import { range, toBits } from '../../bits/word.ts';
import { attempt, BitloomError, type Outcome } from '../../errors.ts';
import { invert } from '../../permutation/permutation.ts';
import { type Configured, configure, playedValue } from '../configure.ts';
import { NETWORKS, switchesPresent } from '../networks.ts';
import type { NetworkSetup } from '../setup.ts';
import { passStages, type Stage } from '../stage.ts';
import { permutationDiagram, rowsOf } from './diagram.ts';
import { permutationFacts } from './facts.ts';
import { loopingSteps } from './loopingSteps.ts';
import { type MaskRequest, maskDiagram } from './maskDiagram.ts';
import { maskSteps } from './maskSteps.ts';
import { type Naming, nameBits } from './naming.ts';
import { playSteps } from './playSteps.ts';
import { tagSteps } from './tagSteps.ts';
import type { Diagram, NetworkTrace, Step } from './types.ts';

/** A solver's sentences name the bits, so it never shows a value; routing by tags shows nothing else. */
function labelChoices({ mode, network }: NetworkSetup): NetworkTrace['labelChoices'] {
  if (mode === 'play') return ['letters', 'numbers', 'value', 'tags'];
  if (mode === 'mask') return ['letters', 'numbers', 'value'];
  return NETWORKS[network].solver === 'tags' ? ['tags'] : ['letters', 'numbers', 'tags'];
}

function withUsableLabels(setup: NetworkSetup): NetworkSetup {
  const choices = labelChoices(setup);
  const fallback = choices.length === 1 ? choices[0] : 'auto';
  return { ...setup, labels: choices.find((choice) => choice === setup.labels) ?? fallback };
}

function assemble(title: string, diagram: Diagram, steps: Step[], naming: Naming): NetworkTrace {
  const { width } = diagram;
  const wordOf = (row: number[]) =>
    row.length === width
      ? naming.word(row)
      : `${naming.word(row.slice(width))} | ${naming.word(row.slice(0, width))}`;
  const words = rowsOf(diagram).map(wordOf);
  return {
    title,
    diagram,
    steps,
    labels: naming.labels,
    labelChoices: [naming.labels],
    words,
    result: naming.word(diagram.outputs),
  };
}

function tracePermutation(setup: NetworkSetup, configured: Configured, value?: bigint): NetworkTrace {
  const { parsed, width, convention, gather } = configured;
  const network = NETWORKS[setup.network];
  const solver = setup.mode === 'solve' ? network.solver : undefined;
  const naming = nameBits({
    ...setup,
    width,
    convention,
    count: parsed.gather.length,
    names: parsed.names,
    destinations: invert(gather),
    value,
  });
  const diagram = permutationDiagram(configured, switchesPresent(network, width), setup.subword, naming);
  const narrators = { looping: () => loopingSteps(diagram), tags: () => tagSteps(diagram, naming) };
  const steps = solver
    ? narrators[solver]()
    : playSteps(diagram, naming, setup.follow < width ? setup.follow : -1);
  const trace = assemble(`${network.name} network, ${width} bits`, diagram, steps, naming);
  return { ...trace, labelChoices: labelChoices(setup), facts: permutationFacts(configured, setup.subword) };
}

/** Any run of stages, such as an instruction's. With `wanted`, the outputs show that, and not what the stages give. */
export function traceStages(
  title: string,
  stages: Stage[],
  naming: Naming,
  subword: number,
  wanted?: number[],
): NetworkTrace {
  const width = naming.bits.length;
  const routed = { width, stages, gather: wanted ?? [...passStages(stages, range(width))] };
  const present = stages.map(({ swaps }) => swaps.map(() => 1));
  const diagram = permutationDiagram(routed, present, subword, naming);
  return assemble(title, diagram, playSteps(diagram, naming, -1), naming);
}

export function traceMaskedStages(
  title: string,
  request: MaskRequest,
  naming: Naming,
  subword: number,
): NetworkTrace {
  const diagram = { ...maskDiagram(request, naming), subword };
  return assemble(title, diagram, maskSteps(diagram, naming, request), naming);
}

function traceMask(setup: NetworkSetup, mask: Uint8Array, value?: bigint): NetworkTrace {
  const width = mask.length;
  const convention = { direction: 'gather', order: 'lsb', origin: 0 } as const;
  const naming = nameBits({ ...setup, width, count: width, subword: 1, convention, value });
  const trace = traceMaskedStages(`${setup.op}, ${width} bits`, { ...setup, mask }, naming, 1);
  return { ...trace, labelChoices: labelChoices(setup) };
}

function checkRotation({ op, rotate, maskWidth }: NetworkSetup): void {
  if (op !== 'bex-rot' || rotate < maskWidth) return;
  throw new BitloomError(
    `A rotation of ${rotate} is out of range: ${maskWidth} bits rotate by 0 to ${maskWidth - 1}.`,
  );
}

function withValue(
  setup: NetworkSetup,
  width: number,
  trace: (value?: bigint) => NetworkTrace,
): Outcome<NetworkTrace> {
  const value = attempt('value', () => (setup.labels === 'value' ? playedValue(setup, width) : undefined));
  return value.ok ? { ok: true, value: trace(value.value) } : value;
}

/** All that the Networks page draws and says for a setup, or the field that cannot be read. */
export function traceNetwork(wanted: NetworkSetup): Outcome<NetworkTrace> {
  const setup = withUsableLabels(wanted);
  if (setup.mode === 'mask') {
    const mask = attempt('mask', () => toBits(parseMask(setup.mask, setup.maskWidth), setup.maskWidth));
    if (!mask.ok) return mask;
    const rotation = attempt('rotate', () => checkRotation(setup));
    if (!rotation.ok) return rotation;
    return withValue(setup, setup.maskWidth, (value) => traceMask(setup, mask.value, value));
  }
  // The solver shows the router's own choices, not switches set by hand.
  const configured = attempt('perm', () =>
    configure(setup.mode === 'solve' ? { ...setup, switches: '' } : setup),
  );
  if (!configured.ok) return configured;
  return withValue(setup, configured.value.width, (value) =>
    tracePermutation(setup, configured.value, value),
  );
}
