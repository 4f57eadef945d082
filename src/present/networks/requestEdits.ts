import { shuffled } from '../../engine/bits/rng.ts';
import { isPowerOfTwo, range } from '../../engine/bits/word.ts';
import { attempt } from '../../engine/errors.ts';
import { MAX_DRAWN_BITS } from '../../engine/limits.ts';
import { fittingWidth } from '../../engine/networks/options.ts';
import type { Request } from '../../engine/networks/topology.ts';
import { hasBroadcast } from '../../engine/networks/topology.ts';
import type { Pattern } from '../../engine/permutation/catalogue.ts';
import { CIPHER_TABLES, PATTERNS, patternGather } from '../../engine/permutation/catalogue.ts';
import { entriesToGather, FORMAT_1_READING } from '../../engine/permutation/convention.ts';
import { formatList } from '../../engine/permutation/format.ts';
import { isPermutation } from '../../engine/permutation/mapping.ts';
import type { Gather } from '../../engine/permutation/permutation.ts';
import { isSame, resize } from '../../engine/permutation/permutation.ts';
import { writeWiring } from '../../engine/permutation/writeWiring.ts';
import type { Configured } from './configure.ts';
import { configure } from './configure.ts';
import { COURSE_DEFAULTS, COURSE_EXAMPLES } from './examples.ts';
import type { NetworkSetup } from './setup.ts';
import { DEFAULT_SETUP, FOR_NEW_NETWORK, FOR_NEW_REQUESTS, specOf } from './setup.ts';

/** Edits that write the text of the requests anew. */

type Changes = Partial<NetworkSetup>;

const requestsOf = (gather: Gather) => gather.map((source, output): Request => [source, output]);

/** Edits that replace the requests also work while their text is unreadable. */
function configureOrEmpty(setup: NetworkSetup): Configured {
  const outcome = attempt('perm', () => configure(setup));
  return outcome.ok
    ? outcome.value
    : configure({
        ...setup,
        perm: '',
        ports: Math.min(MAX_DRAWN_BITS, fittingWidth(specOf(setup, setup.ports || 8 * setup.subword))),
      });
}

/**
 * Writes requests between `count` entries in the notation and convention that the user was using. The number of ports is
 * fixed only if the text would not give it, so that the next text to be pasted may have another.
 */
function rewrite(
  setup: NetworkSetup,
  { wiring }: Configured,
  requests: readonly Request[],
  count: number,
  width?: number,
): Changes {
  const isFormat1 = wiring?.id === FORMAT_1_READING && requests.length === count && !hasBroadcast(requests);
  const like = wiring?.id === FORMAT_1_READING && !isFormat1 ? undefined : wiring;
  const perm = requests.length === 0 ? '' : writeWiring(requests, count, setup, like);
  const changes = {
    ...FOR_NEW_REQUESTS,
    perm,
    reading: isFormat1 ? FORMAT_1_READING : '',
    subword: setup.subword,
    ports: 0,
  };
  if (width === undefined) return changes;
  const fitted = attempt('perm', () => configure({ ...setup, ...changes })).value;
  return fitted?.spec.width === width ? changes : { ...changes, ports: width };
}

function rewritePermutation(setup: NetworkSetup, current: Configured, gather: Gather): Changes {
  const isList = current.wiring?.usesDirection || current.wiring?.names;
  const requests = requestsOf(gather).sort((one, other) => (isList ? 0 : one[0] - other[0]));
  return rewrite(setup, current, requests, gather.length);
}

/** Takes requests between all the network's bits. They are written between subwords if those still move whole. */
export function rewriteBits(setup: NetworkSetup, current: Configured, requests: readonly Request[]): Changes {
  const { width } = current.spec;
  const { subword } = setup;
  const sourceOf = new Map(requests.map(([source, destination]) => [destination, source]));
  const firsts = requests.filter(
    ([source, destination]) => source % subword === 0 && destination % subword === 0,
  );
  const moveWhole =
    firsts.length * subword === requests.length &&
    firsts.every(([source, destination]) =>
      range(subword).every((bit) => sourceOf.get(destination + bit) === source + bit),
    );
  if (!moveWhole) return rewrite({ ...setup, subword: 1 }, current, requests, width, width);

  const whole = firsts.map(([source, destination]): Request => [source / subword, destination / subword]);
  // Ports beyond the user's text are left out again if they are still idle, or still stay put.
  const isBeyond = ([source, destination]: Request) => Math.max(source, destination) >= current.entries;
  const isSpare = (request: Request) => current.isPadded && request[0] === request[1];
  const own = whole.filter((request) => !isBeyond(request));
  const keepsSize = own.length === current.entries && whole.filter(isBeyond).every(isSpare);
  return keepsSize
    ? rewrite(setup, current, own, current.entries, width)
    : rewrite(setup, current, whole, Math.floor(width / subword), width);
}

export function swapOutputs(setup: NetworkSetup, first: number, second: number): Changes {
  const current = configure(setup);
  if (Math.max(first, second) >= current.spec.width) return {};
  const [one, other] = [first, second].map((port) => port - (port % setup.subword));
  function moved(destination: number): number {
    const bit = destination % setup.subword;
    return destination - bit === one ? other + bit : destination - bit === other ? one + bit : destination;
  }
  return rewriteBits(
    setup,
    current,
    current.requests.map(([source, destination]) => [source, moved(destination)]),
  );
}

/** A whole permutation stays one, by an exchange. Otherwise the request is added, or removed if it is there. */
export function connect(setup: NetworkSetup, source: number, destination: number): Changes {
  const current = configure(setup);
  const { requests, outputs, isWhole, spec } = current;
  if (Math.max(source, destination) >= spec.width) return {};
  const [from, to] = [source, destination].map((port) => port - (port % setup.subword));
  const isThere = outputs[to] === from;
  if (isWhole && !isThere) return swapOutputs(setup, outputs.indexOf(from), to);
  const others = requests.filter(([, taken]) => taken < to || taken >= to + setup.subword);
  const added = range(isThere ? 0 : setup.subword).map((bit): Request => [from + bit, to + bit]);
  return rewriteBits(setup, current, [...others, ...added]);
}

export function clearRequests(setup: NetworkSetup): Changes {
  const current = configureOrEmpty(setup);
  return rewrite(setup, current, [], 0, current.spec.width);
}

export function invertRequests(setup: NetworkSetup): Changes {
  const current = configure(setup);
  if (hasBroadcast(current.requests)) return {};
  return rewriteBits(
    setup,
    current,
    current.requests
      .map(([source, destination]): Request => [destination, source])
      .sort((one, other) => one[0] - other[0]),
  );
}

export function shuffle(setup: NetworkSetup, seed: number): Changes {
  const current = configureOrEmpty(setup);
  const keepsCount = setup.ports === 0 && current.wiring?.isSized && isPermutation(current.wiring.gather);
  const count = keepsCount ? current.entries : Math.max(1, Math.floor(current.spec.width / setup.subword));
  return { ...rewritePermutation(setup, current, shuffled(count, seed)), seed };
}

/**
 * A pattern from the catalogue stays that pattern at the new size, and the opening example or a shuffled one is shuffled anew. A word's
 * bits are padded or trimmed. Requests stay as they are written, and further ports are idle.
 */
export function resizeNetwork(given: NetworkSetup, width: number): Changes {
  const setup = { ...given, subword: Math.min(given.subword, 2 ** Math.floor(Math.log2(width / 2))) };
  const cleared = { ...FOR_NEW_NETWORK, subword: setup.subword };
  const current = attempt('perm', () => configure(given)).value;
  const { gather = [], isSized, usesDirection, names } = current?.wiring ?? {};
  if (!current || !isSized || !isPermutation(gather) || width % setup.subword !== 0)
    return { ...cleared, ports: width };

  const count = width / setup.subword;
  if (count === gather.length) return { ...cleared, ports: 0 };
  const fits = (pattern: Pattern) =>
    [count, gather.length].every((size) => isPowerOfTwo(size) && size >= pattern.smallest) &&
    isSame(patternGather(pattern, gather.length), gather);
  const pattern = PATTERNS.find(fits);
  const resized = (permutation: Gather) => ({
    ...cleared,
    ...rewritePermutation(setup, current, permutation),
  });
  if (pattern) return resized(patternGather(pattern, count));
  if (setup.perm === DEFAULT_SETUP.perm || isSame(gather, shuffled(gather.length, setup.seed)))
    return resized(shuffled(count, setup.seed));
  return usesDirection || names ? resized(resize(gather, count)) : { ...cleared, ports: width };
}

export function openExample(setup: NetworkSetup, id: string): Changes {
  const problem = COURSE_EXAMPLES.find((candidate) => candidate.id === id);
  if (problem) return { ...FOR_NEW_NETWORK, ...COURSE_DEFAULTS, ...problem.setup };

  const table = CIPHER_TABLES.find((candidate) => candidate.id === id);
  if (table) {
    const { convention, entries, subwordBits: subword } = table;
    const perm = formatList(entriesToGather(entries, convention), convention);
    return {
      ...FOR_NEW_REQUESTS,
      perm,
      direction: convention.direction,
      order: convention.order,
      subword,
      reading: '',
      ports: 0,
    };
  }

  const pattern = PATTERNS.find((candidate) => candidate.id === id);
  if (!pattern) return {};
  const current = configureOrEmpty(setup);
  // Patterns are defined on powers of two.
  const width = 2 ** Math.floor(Math.log2(current.spec.width));
  // At too few subwords for the pattern, or for one defined on bits, it applies to the word's bits instead.
  const isOnSubwords = !pattern.isOnBits && width / setup.subword >= pattern.smallest;
  const subword = isOnSubwords ? setup.subword : 1;
  return rewritePermutation(
    { ...setup, subword },
    current,
    patternGather(pattern, Math.max(pattern.smallest, width / subword)),
  );
}
