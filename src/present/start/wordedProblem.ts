import { RADIXES, type TopologyId } from '../../engine/networks/options.ts';
import { blankOut, toPlainText } from '../../engine/text/plain.ts';
import { networksNamedIn } from '../networks/namesInText.ts';

/** What a homework problem says in words: its network, its sizes and its permutation. */

const SWITCH_SIZE = /\b(\d{1,2}) ?(?:[x×*]|-?by-?) ?\1 (?:crossbar )?(?:switch|box|module|element)\w*/gi;
const STAGE_COUNT = /\b(?:\d{1,2}|three)[- ]stages?\b/gi;
const CLOS_TRIPLE = /(?<=\b(?:clos(?: network)?|C) ?)\((\d{1,3}), ?(\d{1,3}), ?(\d{1,3})\)/gi;
const CLOS_SIZE = /\b([mnr]) ?= ?(\d{1,3})\b,?/g;
const PORT_COUNT =
  /\b(\d{1,3}) ?(?:[x×*]|-?by-?) ?\1\b|\b(\d{1,3})[- ](?:port|input|node|processor)|\bN ?= ?(\d{1,3})/;
const PATTERN =
  /\b(?:bit[- ]reversal|(?:inverse )?(?:perfect )?(?:un)?shuffle(?![- ]exchange)|transpose|identity)\b/i;

export interface WordedProblem {
  networks: TopologyId[];
  /** What the user must be told before any of them opens. */
  remarks: string[];
  /** The fields of the Networks page that the words settle. */
  sizes: Record<string, number>;
  /** The texts to try as its requests, the most faithful first. */
  texts: string[];
}

function closSizesIn(text: string): { sizes: WordedProblem['sizes']; remark?: string } {
  const [triple] = text.matchAll(CLOS_TRIPLE);
  const named = Object.fromEntries(Array.from(text.matchAll(CLOS_SIZE), ([, name, size]) => [name, size]));
  const [m, n, r] = (triple?.slice(1) ?? [named.m, named.n, named.r]).map(Number);
  const sizes = Object.entries({ middleSwitches: m, switchInputs: n, ports: n * r }).filter(
    ([, size]) => size > 0,
  );
  // Books list the three sizes in different orders.
  const isInDoubt = triple && new Set([m, n, r]).size > 1;
  return {
    sizes: Object.fromEntries(sizes),
    remark: isInDoubt
      ? `${triple[0]} is read as m = ${m} middle switches, and r = ${r} input switches with n = ${n} inputs each.`
      : undefined,
  };
}

export function wordedProblemIn(original: string): WordedProblem {
  const text = toPlainText(original);
  const { networks, remarks } = networksNamedIn(text);
  const isClos = networks.includes('clos');
  const clos = isClos ? closSizesIn(text) : { sizes: {} };
  const sizes: WordedProblem['sizes'] = clos.sizes;
  if (clos.remark) remarks.push(clos.remark);
  const radix = Number([...text.matchAll(SWITCH_SIZE)][0]?.[1] ?? 2);
  if (radix !== 2 && !isClos) {
    if (String(networks) === 'omega' && RADIXES.some((each) => each === radix)) sizes.radix = radix;
    else
      remarks.push(`Bitloom cannot build this network of ${radix} × ${radix} switches, and uses 2 × 2 ones.`);
  }

  // These numbers are no ports, and would confuse the reader of requests.
  const sizeWords = [SWITCH_SIZE, STAGE_COUNT, ...(isClos ? [CLOS_TRIPLE, CLOS_SIZE] : [])];
  const rest = sizeWords.reduce(blankOut, text);
  const texts = [
    rest === text || (radix === 2 && !isClos) ? original : [],
    rest.replace(/ +/g, ' ').trim(),
  ].flat();
  const [pattern] = PATTERN.exec(rest) ?? [];
  const ports = PORT_COUNT.exec(rest)?.slice(1).find(Boolean) ?? sizes.ports;
  if (pattern && networks.length > 0) texts.push(ports ? `N = ${ports}\n${pattern}` : pattern);
  return { networks, remarks, sizes, texts };
}
