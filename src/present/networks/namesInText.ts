import type { TopologyId } from '../../engine/networks/options.ts';

/** The networks that a homework problem names in words. Another network would give another answer. */

export const MAX_PROBLEM_LENGTH = 5000;

interface Name {
  pattern: RegExp;
  network: TopologyId;
  /** Set where Bitloom knows the network by another name, or has only one like it. */
  remark?: string;
}

/** Longer names come first, since "inverse butterfly" also holds "butterfly". */
const NAMES: Name[] = [
  { pattern: /\bomega[- ]flip\b/gi, network: 'omega-flip' },
  {
    pattern: /\b(?:inverse|reversed?|inverted)[- ](?:omega\b|Ω)|(?:\bomega|Ω) ?\^?\(?-1\)?(?= network)/gi,
    network: 'flip',
    remark: 'Bitloom calls the inverse omega network the flip network.',
  },
  {
    pattern: /\b(?:inverse|reversed?|inverted)[- ]flip\b/gi,
    network: 'omega',
    remark: 'The inverse of the flip network is the omega network.',
  },
  { pattern: /\b(?:inverse|reversed?|inverted)[- ]butterfly\b|\bibfly\b/gi, network: 'inverse-butterfly' },
  {
    pattern: /\b(?:inverse|reversed?|inverted)[- ]baseline\b/gi,
    network: 'baseline',
    remark:
      'Bitloom has no reverse baseline network. The baseline network passes the same requests, but its conflicts are at other switches.',
  },
  {
    pattern: /\bindirect(?: binary)?[- ](?:\w-)?cube\b/gi,
    network: 'inverse-butterfly',
    remark:
      'Bitloom calls the indirect binary cube the inverse butterfly. Your book may order its switches differently.',
  },
  {
    pattern: /\b(?:generali[sz]ed|multistage)[- ]cube\b/gi,
    network: 'butterfly',
    remark: 'Bitloom calls the generalised cube the butterfly. Your book may order its switches differently.',
  },
  { pattern: /\bomega\b|Ω|\bshuffle[- ]exchange\b/gi, network: 'omega' },
  { pattern: /\bbutterfly\b(?! permutation)|\bbfly\b/gi, network: 'butterfly' },
  { pattern: /\bbaseline\b/gi, network: 'baseline' },
  { pattern: /\bflip\b/gi, network: 'flip' },
  { pattern: /\bwaksman\b/gi, network: 'waksman' },
  { pattern: /\bbene[sš]/gi, network: 'benes-merged' },
  { pattern: /\bclos\b/gi, network: 'clos' },
  { pattern: /\bcrossbar\b(?! switches)/gi, network: 'crossbar' },
  { pattern: /\bbitonic\b|\bbatcher\b/gi, network: 'bitonic' },
];

const OTHER_NETWORKS =
  /\b(?:banyan|delta(?! swap)|gamma|(?:hyper)?cube|mesh|torus|ring|(?:fat[- ])?tree|manipulator) network/i;

/** `remarks` is what the user must be told about those names. */
export function networksNamedIn(text: string): { networks: TopologyId[]; remarks: string[] } {
  let unread = text;
  const names = NAMES.filter(({ pattern }) => {
    const before = unread;
    unread = unread.replace(pattern, ' ');
    return unread !== before;
  });
  const networks = [...new Set(names.map(({ network }) => network))];
  const remarks = names.flatMap(({ remark }) => remark ?? []);
  const [other] = OTHER_NETWORKS.exec(unread) ?? [];
  if (other)
    remarks.push(`Bitloom has no ${other.toLowerCase()}, and another network may give another answer.`);
  return { networks, remarks };
}

/** The network that a text asks for, unless the chosen one is among those that it names. */
export function otherNetworkIn(text: string, chosen: TopologyId): TopologyId | undefined {
  if (text.length > MAX_PROBLEM_LENGTH) return undefined;
  const { networks } = networksNamedIn(text);
  return networks.includes(chosen === 'benes' ? 'benes-merged' : chosen) ? undefined : networks[0];
}
