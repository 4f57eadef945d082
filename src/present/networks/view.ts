import { parseMask } from '../../engine/bits/literal.ts';
import { formatWord, toBits } from '../../engine/bits/word.ts';
import type { Outcome, Problem } from '../../engine/errors.ts';
import { attempt, BitloomError, inField } from '../../engine/errors.ts';
import { nameOf, TOPOLOGIES } from '../../engine/networks/options.ts';
import { solveLooping } from '../../engine/networks/routers/solveLooping.ts';
import { settingsOf } from '../../engine/networks/settings.ts';
import { hasBroadcast } from '../../engine/networks/topology.ts';
import { listIn } from '../../engine/text/commaList.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Diagram, NetworkTrace, Step, TracedConflict } from '../../figures/network/data.ts';
import { MANY_PORTS } from '../../figures/network/data.ts';
import { buildSteps } from './buildSteps.ts';
import { handDiagram } from './byHand.ts';
import { closSteps } from './closSteps.ts';
import type { Routed } from './configure.ts';
import { routeSetup } from './configure.ts';
import { addConflictSteps, conflictSentence, passesPhrase } from './conflictSteps.ts';
import { routingFacts } from './facts.ts';
import { loopingSteps } from './loopingSteps.ts';
import { messageNarrator } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import { nameBits } from './naming.ts';
import { playedValue, widthHolding } from './playedValue.ts';
import { playSteps } from './playSteps.ts';
import type { RequestDiagram } from './requestDiagram.ts';
import { requestDiagram, routedDiagram, shownPass, tagOf, usesXorTags } from './requestDiagram.ts';
import type { NetworkSetup } from './setup.ts';
import { FOLLOW_IF_LARGE, modesOf } from './setup.ts';
import { assemble, traceMaskedStages } from './stagesTrace.ts';
import { tagSteps } from './tagSteps.ts';
import type { NetworkView } from './types.ts';
import { wordNarrator } from './wordSteps.ts';

/** A solver's sentences name the messages, so it never shows a value; routing by tags shows nothing else. */
function labelChoices({ mode, network }: NetworkSetup): NetworkView['labelChoices'] {
  if (mode === 'mask') return ['letters', 'numbers', 'value'];
  if (mode === 'play') return ['letters', 'numbers', 'value', 'tags'];
  return mode === 'solve' && TOPOLOGIES[network].router === 'tags'
    ? ['tags']
    : ['letters', 'numbers', 'tags'];
}

/** A setup may hold choices that were made for another network or mode. */
function usable(given: NetworkSetup): NetworkSetup {
  const mode = modesOf(given).includes(given.mode) ? given.mode : 'play';
  const setup = { ...given, mode, network: mode === 'build' ? 'benes-merged' : given.network };
  const choices = labelChoices(setup);
  const isSorted = setup.network === 'bitonic' && mode === 'play';
  const labels =
    choices.find((choice) => choice === setup.labels) ?? (choices.length === 1 || isSorted ? 'tags' : 'auto');
  // The solver shows the router's own choices, and a student who routes by hand has a network without faults.
  return {
    ...setup,
    labels,
    switches: mode === 'solve' ? '' : setup.switches,
    faults: mode === 'hand' || mode === 'build' ? '' : setup.faults,
  };
}

function valueFor(setup: NetworkSetup, width: number): bigint | undefined {
  return setup.labels === 'value' ? inField('value', () => playedValue(setup, width)) : undefined;
}

function nameSources(setup: NetworkSetup, routed: Routed, isWord: boolean): Naming {
  const { wiring, spec, entries, isPadded, requests } = routed;
  const { names, origin = 0, order = 'lsb' } = wiring ?? {};
  const tags: string[] = [];
  for (const request of requests) tags[request[0]] ??= tagOf(setup, routed, request);
  // Counting from the left, or by the user's letters, reaches only as far as the text does.
  const count = isPadded || names || order === 'msb' ? entries : Math.ceil(spec.width / setup.subword);
  return nameBits({
    ...setup,
    prefersNumbers: !isWord,
    width: spec.width,
    radix: spec.network === 'clos' || spec.network === 'crossbar' ? 10 : spec.radix,
    convention: { direction: setup.direction, order, origin },
    count,
    names,
    tags,
    value: valueFor(setup, spec.width),
  });
}

function followed({ follow, mode }: NetworkSetup, { messages, conflicts, width }: Diagram): number {
  if (follow !== FOLLOW_IF_LARGE) return messages.some(({ source }) => source === follow) ? follow : -1;
  const isCrowded = mode === 'play' && messages.length >= MANY_PORTS / 2 && width >= MANY_PORTS;
  // A path from the first source would run along the edge.
  const sources = messages.map(({ source }) => source).sort((one, other) => one - other);
  return isCrowded && conflicts.length === 0 ? sources[Math.floor(sources.length / 3)] : -1;
}

function solverSteps(
  setup: NetworkSetup,
  routed: Routed,
  diagram: RequestDiagram,
  naming: Naming,
  isWord: boolean,
): Step[] | undefined {
  const { topology, requests, faults, spec } = routed;
  const { router } = TOPOLOGIES[spec.network];
  if (requests.length === 0) return undefined;
  if (router === 'tags') return tagSteps(diagram, { naming, isWord, isXor: usesXorTags(setup) });
  if (hasBroadcast(requests)) return undefined;
  if (router === 'clos') return closSteps(diagram, routed, naming);
  if (faults.length > 0) return undefined;
  return loopingSteps(
    diagram,
    solveLooping(topology, requests, listIn(setup.flips)).colourings,
    naming,
    isWord,
  );
}

const SEARCHED =
  'With one source to many, or a faulty switch, the paths are found by search, which is not shown.';

function diagramFor(
  setup: NetworkSetup,
  routed: Routed,
  naming: Naming,
): { diagram: RequestDiagram; status?: string } {
  if (setup.mode === 'hand') return handDiagram(setup, routed, naming);
  const { topology, requests, spec } = routed;
  if (setup.mode !== 'solve' || spec.network !== 'clos' || hasBroadcast(requests))
    return { diagram: routedDiagram(setup, routed, naming) };
  // The solver connects the calls itself.
  const tracks = requests.map(([source]) => [source]);
  return {
    diagram: {
      ...requestDiagram(setup, routed, naming, requests, tracks, settingsOf(topology, [])),
      faulty: routed.faults,
    },
  };
}

function viewRequests(setup: NetworkSetup): NetworkView {
  const routed = routeSetup(setup);
  const { spec, topology, routing, isWhole, faults } = routed;
  const isInPlace = setup.drawing === 'register' && topology.stages.every(({ shape }) => shape);
  const isOnePass = shownPass(setup, routing) === 0 && faults.length === 0;
  const isWord =
    isInPlace &&
    isWhole &&
    isOnePass &&
    !usesXorTags(setup) &&
    setup.mode !== 'hand' &&
    spec.network !== 'bitonic';
  const naming = nameSources(setup, routed, isWord);
  const { diagram, status } = diagramFor(setup, routed, naming);
  const follow = followed(setup, diagram);

  function played(): Step[] {
    const narrator = isWord
      ? wordNarrator(diagram, naming, follow)
      : messageNarrator(diagram, naming, follow);
    const isSearched = setup.mode === 'solve' && diagram.messages.length > 0;
    const steps = playSteps(diagram, {
      ...narrator,
      opening: status ?? (isSearched ? SEARCHED : narrator.opening),
    });
    const sentenceOf = (conflict: TracedConflict) => conflictSentence(diagram, conflict, naming, isWord);
    addConflictSteps(steps, diagram, diagram.conflicts, sentenceOf, steps[steps.length - 1]);
    if (diagram.conflicts.length === 0) return steps;
    // The last step shows all the conflicts together.
    const [{ stage: front }] = diagram.conflicts;
    const summary = isWord
      ? sentenceOf(diagram.conflicts[0])
      : `The requests take ${passesPhrase(routing)}. Choose a pass to play it.`;
    return [
      ...steps,
      { sentence: `Blocked at ${counted(diagram.conflicts.length, 'link')}. ${summary}`, front, settled: 0 },
    ];
  }

  const solved = setup.mode === 'solve' ? solverSteps(setup, routed, diagram, naming, isWord) : undefined;
  const steps = setup.mode === 'build' ? buildSteps(diagram, setup.pairing) : (solved ?? played());
  const title = `${nameOf(spec)}, ${spec.width} ${isInPlace ? 'bits' : 'ports'}`;
  return {
    trace: assemble(title, diagram, steps, naming),
    subject: `${nameOf(spec)} ${spec.width}`,
    mode: setup.mode,
    follow,
    labelChoices: labelChoices(setup),
    facts: routingFacts(setup, routed, naming),
  };
}

function checkRotation({ op, rotate, maskWidth }: NetworkSetup): void {
  if (op !== 'bex-rot' || rotate < maskWidth) return;
  throw new BitloomError(
    `A rotation of ${rotate} is out of range: ${maskWidth} bits rotate by 0 to ${maskWidth - 1}.`,
  );
}

function viewMask(setup: NetworkSetup): NetworkView {
  const { maskWidth: width, op } = setup;
  const mask = inField('mask', () => toBits(parseMask(setup.mask, width), width));
  inField('rotate', () => checkRotation(setup));
  const convention = { direction: 'gather', order: 'lsb', origin: 0 } as const;
  const naming = nameBits({
    ...setup,
    width,
    count: width,
    subword: 1,
    radix: 2,
    convention,
    value: valueFor(setup, width),
  });
  const follow = setup.follow < width ? Math.max(-1, setup.follow) : -1;
  const trace = traceMaskedStages(`${op}, ${width} bits`, { ...setup, mask, follow }, naming, 1);
  return { trace, subject: trace.title, mode: 'mask', follow, labelChoices: labelChoices(setup) };
}

function valueWarnings(setup: NetworkSetup, { labels, diagram: { width } }: NetworkTrace): Problem[] {
  if (labels !== 'value' || widthHolding(setup, width) === width) return [];
  const hint =
    setup.base !== 'binary' && /^[01\s_]+$/.test(setup.value) ? ' A binary number starts with 0b.' : '';
  const shown = formatWord(playedValue(setup, width), width, setup.base);
  return [
    {
      field: 'value',
      message: `This does not fit in ${width} bits. Only its low ${width} bits, ${shown}, are shown.${hint}`,
    },
  ];
}

/** All that the Networks page draws and says for a setup, or the field that cannot be read. */
export function viewNetwork(setup: NetworkSetup): Outcome<NetworkView> {
  const outcome = attempt('perm', () => (setup.mode === 'mask' ? viewMask : viewRequests)(usable(setup)));
  return outcome.ok ? { ...outcome, problems: valueWarnings(setup, outcome.value.trace) } : outcome;
}
