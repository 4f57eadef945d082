import { range } from '../bits/word.ts';
import { attempt, BitloomError, placeIn } from '../errors.ts';
import type { Request } from '../networks/topology.ts';
import { listed, quoted } from '../text/phrases.ts';
import { toPlainText } from '../text/plain.ts';

/** Answers that give each request a pass or a middle switch, whether typed or clicked. */

/** For each request, its pass or its middle switch, from 0, if it has been given one. */
export type Choices = (number | undefined)[];

export interface PassesForm {
  requests: Request[];
  /** How many passes a click can choose from. */
  offered: number;
}

export interface MiddlesForm {
  requests: Request[];
  middleSwitches: number;
  /** The middle switches of the calls that are connected already. They stay, unless the answer names others. */
  given: Choices;
}

/** A request is named by its source, which its destination may follow. */
const REQUEST = String.raw`(?<source>\d+)(?:\s*(?:->|→)\s*(?<destination>\d+))?`;
const PASS_WORDS = new RegExp(
  String.raw`(?<bar>[|;/]|[}\]][\s,]*[{[])|${REQUEST}(?![^\s,|;/)}\]])|[^\s,|;/(){}[\]]+`,
  'g',
);
const MIDDLE_WORDS = new RegExp(
  String.raw`${REQUEST}\s*(?:[:=]\s*m?|m)(?<middle>\d+)(?![^\s,;])|[^\s,;]+`,
  'gi',
);

function mistakeAt(word: RegExpExecArray, message: string): BitloomError {
  return new BitloomError(message, placeIn(word.input, word.index, word[0].length));
}

/** The picture labels ports in binary. An answer does so too if all its numbers are 0s and 1s of one length, and some cannot be decimal. */
function radixOf(answer: string, requests: Request[]): number {
  const numbers: string[] = answer.match(/\d+/g) ?? [];
  const isBinary = numbers.every(
    (number) => /^[01]{2,}$/.test(number) && number.length === numbers[0].length,
  );
  const isDecimal = numbers.every((number) => requests.flat().some((port) => String(port) === number));
  return isBinary && !isDecimal ? 2 : 10;
}

/** The request that a word names, which no earlier word may have named. */
function requestNamed(word: RegExpExecArray, requests: Request[], earlier: Choices, radix = 10): number {
  const { source, destination } = word.groups ?? {};
  const index = requests.findIndex(([own]) => own === Number.parseInt(source, radix));
  if (index < 0) {
    const sources = listed(
      requests.map(([own]) => own),
      requests.length,
    );
    throw mistakeAt(word, `${quoted(source)} is not one of the sources, which are ${sources}, in decimal.`);
  }
  if (destination !== undefined && Number.parseInt(destination, radix) !== requests[index][1])
    throw mistakeAt(word, `Source ${source} sends to ${requests[index][1]}, not to ${quoted(destination)}.`);
  if (earlier[index] !== undefined) throw mistakeAt(word, `Source ${source} is named twice.`);
  return index;
}

/** Reads `0 3 5 | 1 2 4` or `{0, 3, 5}, {1, 2, 4}`. Round brackets do not end a pass, since `(0, 6)` is often a request. */
export function readPasses(answer: string, { requests }: PassesForm): Choices {
  const passes: Choices = requests.map(() => undefined);
  // The Networks page writes "Pass 1: … Pass 2: …". Each label but the first stands for a bar.
  const plain = toPlainText(answer).replace(/[|;/.]?\s{0,9}\bpass ?\d+ ?:/gi, (label, offset) =>
    (offset === 0 ? '' : '|').padEnd(label.length),
  );
  const unparted = /\)[\s,]*\(/.exec(plain);
  if (unparted) throw mistakeAt(unparted, 'Write | between two passes, like “0, 3 | 1, 2”.');
  const radix = radixOf(plain, requests);
  let pass = 0;
  for (const word of plain.matchAll(PASS_WORDS)) {
    if (word.groups?.bar) pass++;
    else if (word.groups?.source) passes[requestNamed(word, requests, passes, radix)] = pass;
    else throw mistakeAt(word, `${quoted(word[0])} is not a source. Write the passes like “0, 3 | 1, 2”.`);
  }
  return passes;
}

export function writePasses(passes: Choices, { requests }: PassesForm): string {
  const count = 1 + Math.max(-1, ...passes.map((pass) => pass ?? -1));
  const sourcesIn = (pass: number) => requests.flatMap(([source], at) => (passes[at] === pass ? source : []));
  return range(count)
    .flatMap((pass) => [...(pass > 0 ? ['|'] : []), ...sourcesIn(pass)])
    .join(' ');
}

/** Reads `0:M1 3:M0`. */
export function readMiddles(answer: string, { requests, middleSwitches, given }: MiddlesForm): Choices {
  const named: Choices = requests.map(() => undefined);
  for (const word of toPlainText(answer).matchAll(MIDDLE_WORDS)) {
    if (!word.groups?.middle)
      throw mistakeAt(
        word,
        `${quoted(word[0])} is not a source with its middle switch, like “${requests[0][0]}:M1”.`,
      );
    const [index, middle] = [requestNamed(word, requests, named), Number(word.groups.middle)];
    if (middle >= middleSwitches)
      throw mistakeAt(word, `The middle switches run from M0 to M${middleSwitches - 1}.`);
    named[index] = middle;
  }
  return named.map((middle, index) => middle ?? given[index]);
}

export function writeMiddles(middles: Choices, { requests, given }: MiddlesForm): string {
  return requests
    .flatMap(([source], index) => (middles[index] === given[index] ? [] : `${source}:M${middles[index]}`))
    .join(' ');
}

/** What `read` makes of an answer that is still being typed: as much of its start as can be read. */
export function choicesSoFar(answer: string, read: (answer: string) => Choices): Choices {
  const { value, problems } = attempt('answer', () => read(answer));
  return value ?? choicesSoFar(answer.slice(0, problems[0].offset ?? 0), read);
}

/** After the last choice comes none. */
function following(choice: number | undefined, count: number): number | undefined {
  const next = (choice ?? -1) + 1;
  return next < count ? next : undefined;
}

export function withNextPass(answer: string, request: number, form: PassesForm): string {
  const passes = choicesSoFar(answer, (text) => readPasses(text, form));
  return writePasses(passes.with(request, following(passes[request], form.offered)), form);
}

export function withNextMiddle(answer: string, request: number, form: MiddlesForm): string {
  const middles = choicesSoFar(answer, (text) => readMiddles(text, form));
  // A call that is connected already may move, but may not be dropped.
  const afterLast = form.given[request] === undefined ? undefined : 0;
  const next = following(middles[request], form.middleSwitches) ?? afterLast;
  return writeMiddles(middles.with(request, next), form);
}
