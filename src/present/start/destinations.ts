import { isPowerOfTwo } from '../../engine/bits/word.ts';
import { recognise } from '../../engine/dialects/recognise.ts';
import { attempt } from '../../engine/errors.ts';
import { readDump } from '../../engine/formats/hexDump.ts';
import { MAX_BYTES_LENGTH, MAX_HEADER_LENGTH } from '../../engine/formats/options.ts';
import { notationOf, parseFormat } from '../../engine/formats/parseFormat.ts';
import { MAX_COMPILED_BITS, MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { TOPOLOGIES } from '../../engine/networks/options.ts';
import { pickWiring } from '../../engine/permutation/readWiring.ts';
import { LANGUAGES, loadLanguage, programIn } from '../../engine/programs/languages.ts';
import { toEnd } from '../../engine/turns.ts';
import { MAX_PROBLEM_LENGTH } from '../networks/namesInText.ts';
import { openSession } from '../stepper/opening.ts';
import { decodingsOf } from './oneWord.ts';
import { wordedCodeIn } from './wordedCode.ts';
import { wordedLanesIn } from './wordedLanes.ts';
import { wordedProblemIn } from './wordedProblem.ts';

/** Which page reads a pasted text. */

interface Destination {
  label: string;
  page: string;
  state: Record<string, string | number>;
}

export interface Destinations {
  choices: Destination[];
  problem?: string;
  /** What the user should know before choosing, even if there is one choice. */
  remark?: string;
}

const REGISTER_OPERAND = /^[ \t]*(?:\w+:[ \t]*)?[a-z]{2,7}[ \t]+r\d\d?[ \t]*,/im;
const ARM_OPERATION =
  /^[ \t]*(?:\w+:[ \t]*)?(?:rsb|bic|mvn|eor|orr|ldr|str|adds|subs|movs|ands|ls[lr]|asr|tst|teq)\w{0,3}[ \t]+r\d/im;

const notRun = (name: string): Destinations => ({
  choices: [],
  problem: `This looks like ${name}, which Bitloom does not run. It runs x86-64, AArch64, RISC-V and C.`,
});

const TRIAL_STEPS = 10_000;
/** Trying a text in every instruction set takes a while, so only its start is tried. */
const TRIED_LINES = 60;
const TRIED_LENGTH = 20_000;

/** No page takes more bits than the Compiler, so the reading gives up early on a longer text. */
const wiringIn = (text: string) =>
  attempt('perm', () => pickWiring(text, { pick: '', maxBits: MAX_COMPILED_BITS }));

async function inStepper(source: string, isa: string, width?: number): Promise<Destination> {
  const language = await loadLanguage(isa);
  const setup = { isa, source, inputs: '', maxSteps: TRIAL_STEPS, ...(width && { width }) };
  const inputs = openSession(setup, language).value?.exampleArguments() ?? '';
  const state = { isa, source, inputs, shownAs: 'letters', lane: 0, ...(width && { width }) };
  return { label: `Step it as ${language.name}`, page: 'stepper', state };
}

/** A problem in words that names its network. */
function asWordedProblem(text: string): Destinations | undefined {
  if (text.length > MAX_PROBLEM_LENGTH || (/[;{]\s*$/m.test(text) && /\bint\b|_t\b/.test(text)))
    return undefined;
  const { networks, remarks, sizes, texts } = wordedProblemIn(text);
  if (networks.length + remarks.length === 0) return undefined;
  const perm = texts.find((each) => {
    const count = wiringIn(each).value?.gather.length ?? Infinity;
    return count <= MAX_DRAWN_BITS;
  });
  if (perm === undefined) return undefined;
  const choices = networks.map((network) => ({
    label: `Route it: ${TOPOLOGIES[network].name}`,
    page: 'networks',
    state: { perm, network, ...sizes },
  }));
  return {
    choices: choices.length > 0 ? choices : [onAnyNetwork(perm)],
    remark: remarks.join(' ') || undefined,
  };
}

const COMMENT_MARKS: Record<string, string> = { c: '//', aarch64: '//', x86: ';' };

async function asWordedCode(text: string): Promise<Destinations | undefined> {
  const worded = wordedCodeIn(text);
  const language = worded && recognise(worded.code);
  if (!worded || !language?.isa || asWiring(text).length > 0) return undefined;
  const mark = language.name.includes('NASM') ? ';' : (COMMENT_MARKS[language.isa] ?? '#');
  const width = language.isa === 'riscv' && /\b(?:RV32|32-bit)/i.test(text) ? 32 : language.width;
  const choice = await inStepper(worded.commented(mark), language.isa, width);
  const { values } = worded;
  const start =
    values.length > 0
      ? ` The code starts with ${values.join(' and ')}.`
      : ' They give no starting value that Bitloom can read.';
  return {
    choices: [
      values.length > 0 ? { ...choice, state: { ...choice.state, inputs: values.join('\n') } } : choice,
    ],
    remark: `The sentences are kept as comments.${start}`,
  };
}

const onAnyNetwork = (perm: string) => ({
  label: 'Route it through a network',
  page: 'networks',
  state: { perm },
});

/** In C, `1011 + 0110` adds a decimal number and an octal one. */
async function asBinarySum(text: string): Promise<Destinations | undefined> {
  const numbers: string[] = text.match(/\w+/g) ?? [];
  const isBinary = numbers.length > 1 && numbers.every((number) => /^[01]{4,64}$/.test(number));
  if (!isBinary || !/^[\d\s()~]+(?:[+*&|^][\d\s()~]+|\s-[\d\s()~]+)+$/.test(text.slice(0, 500)))
    return undefined;
  const [binary, plain] = [await inStepper(text.replace(/\d+/g, '0b$&'), 'c'), await inStepper(text, 'c')];
  return {
    choices: [
      { ...binary, label: 'Work it out in binary' },
      { ...plain, label: 'Step it as C' },
    ],
    remark: 'C reads these numbers as decimal, or as octal after a leading 0.',
  };
}

function asWiring(perm: string): Destination[] {
  const reading = wiringIn(perm).value;
  if (!reading || reading.gather.length < 2) return [];
  const { gather } = reading;
  const isOneToOne =
    new Set(gather).size === gather.length && gather.every((from) => from >= 0 && from < gather.length);
  const isRequests = gather.includes(-2);
  const networks = [onAnyNetwork(perm)];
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
  const start = source.slice(0, TRIED_LENGTH).split('\n', TRIED_LINES).join('\n');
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
  const notation = text.length <= MAX_HEADER_LENGTH ? notationOf(text) : undefined;
  const format = { label: 'Lay it out as a format', page: 'formats', state: { format: text, values: '' } };
  const hasFunction = /\)\s*\{/.test(text.replace(/__attribute__\s*\(\(.{0,200}?\)\)/g, ''));
  // These notations are known by their marks, so their page can also point at a mistake in them.
  if (notation === 'c' && hasFunction) return { choices: [await inStepper(text, 'c'), format] };
  if (notation && notation !== 'list' && notation !== 'letters') return { choices: [format] };

  const worded = asWordedProblem(text) ?? (await asBinarySum(text));
  if (worded) return worded;
  const isShort = text.length <= MAX_PROBLEM_LENGTH;
  const calculation = isShort && ((await asWordedCode(text)) ?? wordedLanesIn(text));
  if (calculation) return calculation;
  const decodings = (isShort ? decodingsOf(text) : []).map(({ label, ...state }) => ({
    label,
    page: 'formats',
    state: { view: 'unpack', values: '', ...state },
  }));
  if (decodings.length > 0) return { choices: [...decodings, ...asWiring(text)] };

  const code = recognise(text);
  if (code && !code.isa) return notRun(code.name);
  const wirings = asWiring(text);
  // A cipher's table is often an array of C, with nothing to step.
  const isTable = code?.isa === 'c' && wirings.length > 0 && !hasFunction && !/<<|>>/.test(text);
  if (code?.isa && !isTable) return { choices: [await inStepper(text, code.isa, code.width)] };

  // `MOV R0, #5` could be letters for bits, but nobody means it so.
  const isFormat =
    notation !== undefined && !REGISTER_OPERAND.test(text) && attempt('format', () => parseFormat(text)).ok;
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
  if (ARM_OPERATION.test(text)) return notRun('32-bit ARM');
  const cause = /^[\d\s,()[\]{}>-]+$/.test(text) && wiringIn(text).problems.at(0)?.message;
  const advice = cause
    ? `As a permutation: ${cause}`
    : 'Paste a permutation, a listing, some C, a struct or some hex bytes. For arithmetic in lanes, open Packing → Lanes.';
  return { choices: [], problem: `No page can read this. ${advice}` };
}
