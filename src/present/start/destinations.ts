import { isPowerOfTwo } from '../../engine/bits/word.ts';
import { recognise } from '../../engine/dialects/recognise.ts';
import { attempt } from '../../engine/errors.ts';
import { readDump } from '../../engine/formats/hexDump.ts';
import { MAX_BYTES_LENGTH, MAX_FORMAT_LENGTH } from '../../engine/formats/options.ts';
import { notationOf, parseFormat } from '../../engine/formats/parseFormat.ts';
import { MAX_COMPILED_BITS, MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { TOPOLOGIES, type TopologyId } from '../../engine/networks/options.ts';
import { readWiring } from '../../engine/permutation/readWiring.ts';
import { LANGUAGES, loadLanguage, programIn } from '../../engine/programs/languages.ts';
import { toEnd } from '../../engine/turns.ts';
import { openSession } from '../stepper/opening.ts';

/** Which page reads a pasted text. */

interface Destination {
  label: string;
  page: string;
  state: Record<string, string | number>;
}

export interface Destinations {
  choices: Destination[];
  problem?: string;
}

const TRIAL_STEPS = 10_000;
/** Trying a text in every instruction set takes a while, so only its start is tried. */
const TRIED_LINES = 60;

async function inStepper(source: string, isa: string, width?: number): Promise<Destination> {
  const language = await loadLanguage(isa);
  const setup = { isa, source, inputs: '', maxSteps: TRIAL_STEPS, ...(width && { width }) };
  const inputs = openSession(setup, language).value?.exampleArguments() ?? '';
  const state = { isa, source, inputs, shownAs: 'letters', lane: 0, ...(width && { width }) };
  return { label: `Step it as ${language.name}`, page: 'stepper', state };
}

/** Longer names come first, since "inverse butterfly" also holds "butterfly". */
const NETWORK_NAMES: [name: RegExp, network: TopologyId][] = [
  [/\bomega[- ]flip\b/gi, 'omega-flip'],
  [/\b(?:inverse|reverse)[- ]butterfly\b|\bibfly\b/gi, 'inverse-butterfly'],
  [/\bomega\b|Ω|\bshuffle[- ]exchange\b/gi, 'omega'],
  [/\bbutterfly\b|\bbfly\b/gi, 'butterfly'],
  [/\bbaseline\b/gi, 'baseline'],
  [/\bflip\b/gi, 'flip'],
  [/\bwaksman\b/gi, 'waksman'],
  [/\bbene[sš]/gi, 'benes-merged'],
  [/\bclos\b/gi, 'clos'],
  [/\bcrossbar\b/gi, 'crossbar'],
  [/\bbitonic\b|\bbatcher\b/gi, 'bitonic'],
];

/** A homework problem often names its network, and another network would give another answer. */
function onNetworks(perm: string): Destination[] {
  const named: Destination[] = [];
  let rest = perm;
  for (const [name, network] of NETWORK_NAMES) {
    const without = rest.replace(name, ' ');
    if (without === rest) continue;
    rest = without;
    named.push({
      label: `Route it: ${TOPOLOGIES[network].name}`,
      page: 'networks',
      state: { perm, network },
    });
  }
  return named.length > 0
    ? named
    : [{ label: 'Route it through a network', page: 'networks', state: { perm } }];
}

function asWiring(perm: string): Destination[] {
  const reading = attempt('perm', () => readWiring(perm)).value;
  if (!reading || reading.gather.length < 2) return [];
  const { gather } = reading;
  const isOneToOne =
    new Set(gather).size === gather.length && gather.every((from) => from >= 0 && from < gather.length);
  const isRequests = gather.includes(-2);
  const networks = onNetworks(perm);
  const code = {
    label: 'Write code for it',
    page: 'compiler',
    state: { perm, kind: isOneToOne ? 'permutation' : 'mapping' },
  };
  if (gather.length > MAX_COMPILED_BITS) return [];
  if (isRequests) return gather.length <= MAX_DRAWN_BITS ? networks : [code];
  if (!isOneToOne || gather.length > MAX_DRAWN_BITS) return [code];
  // A small permutation is homework on networks. A large one is as likely to be a cipher's table.
  return gather.length <= 16 && isPowerOfTwo(gather.length) ? networks : [...networks, code];
}

/** The papers' machines have no marks to be known by, so each is tried. */
async function asPapersProgram(source: string): Promise<Destination[]> {
  const start = source.split('\n', TRIED_LINES).join('\n');
  const found: Destination[] = [];
  for (const { id } of LANGUAGES) {
    // Words with commas between them are an expression of C, but one that computes nothing.
    if (id === 'c' && !/[=<>&|^~*+/%(-]/.test(start)) continue;
    const language = await loadLanguage(id);
    const program = attempt('source', () => toEnd(programIn(language, start))).value;
    if (program && program.packets.length > 0) found.push(await inStepper(source, id));
  }
  return found;
}

export async function destinationsOf(text: string): Promise<Destinations> {
  const notation = text.length <= MAX_FORMAT_LENGTH ? notationOf(text) : undefined;
  const format = { label: 'Lay it out as a format', page: 'formats', state: { format: text, values: '' } };
  const hasFunction = /\)\s*\{/.test(text.replace(/__attribute__\s*\(\(.*?\)\)/g, ''));
  // These notations are known by their marks, so their page can also point at a mistake in them.
  if (notation === 'c' && hasFunction) return { choices: [await inStepper(text, 'c'), format] };
  if (notation && notation !== 'list' && notation !== 'letters') return { choices: [format] };

  const code = recognise(text);
  if (code && !code.isa)
    return {
      choices: [],
      problem: `This looks like ${code.name}, which Bitloom does not run. It runs x86-64, AArch64, RISC-V and C.`,
    };
  const wirings = asWiring(text);
  // A cipher's table is often an array of C, with nothing to step.
  const isTable = code?.isa === 'c' && wirings.length > 0 && !hasFunction && !/<<|>>/.test(text);
  if (code?.isa && !isTable) return { choices: [await inStepper(text, code.isa, code.width)] };

  const isFormat = notation !== undefined && attempt('format', () => parseFormat(text)).ok;
  const dump = text.length <= MAX_BYTES_LENGTH ? attempt('bytes', () => readDump(text)).value : undefined;
  const bytes = { label: 'Unpack these bytes', page: 'formats', state: { view: 'unpack', bytes: text } };
  const isBytes =
    dump &&
    dump.groups.length > 0 &&
    (dump.hasAddresses ||
      (wirings.length === 0 && dump.groups.every(({ digits }) => digits.length % 2 === 0)));
  const choices = [...(isBytes ? [bytes] : wirings), ...(isFormat ? [format] : [])];
  if (choices.length > 0) return { choices };
  const programs = await asPapersProgram(text);
  if (programs.length > 0) return { choices: programs };
  const cause = attempt('perm', () => readWiring(text)).problems.at(0)?.message;
  const advice =
    /^[\d\s,()[\]{}>-]+$/.test(text) && cause
      ? `As a permutation: ${cause}`
      : 'Paste a permutation, a listing, some C, a struct or some hex bytes.';
  return { choices: [], problem: `No page can read this. ${advice}` };
}
