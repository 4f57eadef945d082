import { shuffled } from '../../engine/bits/rng.ts';
import { isPowerOfTwo } from '../../engine/bits/word.ts';
import { attempt } from '../../engine/errors.ts';
import { CIPHER_TABLES, PATTERNS, patternGather } from '../../engine/permutation/catalogue.ts';
import { entriesToGather, FORMAT_1_READING } from '../../engine/permutation/convention.ts';
import { formatList } from '../../engine/permutation/format.ts';
import { MAPPING_TABLES, type MappingTable } from '../../engine/permutation/mappingTables.ts';
import { type Gather, invert, isSame, paddedWidth, resize } from '../../engine/permutation/permutation.ts';
import type { WiringReading } from '../../engine/permutation/readWiring.ts';
import { isWholePermutation } from '../../engine/permutation/wiring/readings.ts';
import { writeWiring } from '../../engine/permutation/writeWiring.ts';
import { MAX_SEED } from '../networks/setup.ts';
import { wiringOf } from './input.ts';
import { type CompilerEdit, type CompilerSetup, FOR_NEW_TEXT } from './setup.ts';

type Changes = Partial<CompilerSetup>;

const USUAL_BITS = 8;

/** Edits that replace the text also work while it is unreadable, or is no permutation. */
function permutationOf(setup: CompilerSetup): WiringReading | undefined {
  const { value } = attempt('perm', () => wiringOf(setup));
  return value && isWholePermutation(value) ? value : undefined;
}

/** Writes a permutation in the notation and convention that the user was using. */
function rewrite(setup: CompilerSetup, gather: Gather, like?: WiringReading): Changes {
  const requests = invert(gather).map((to, from) => [from, to] as const);
  const perm = like
    ? writeWiring(requests, gather.length, setup, like)
    : formatList(gather, { ...setup, origin: 0 });
  return { ...FOR_NEW_TEXT, perm, reading: like?.id === FORMAT_1_READING ? FORMAT_1_READING : '' };
}

/** A pattern from the catalogue stays that pattern at the new size. Anything else is padded or trimmed. */
function resized(setup: CompilerSetup, width: number): Changes {
  const current = permutationOf(setup);
  const subword = Math.min(setup.subword, paddedWidth(width) / 2);
  const [gather, count] = [current?.gather ?? [], Math.ceil(width / subword)];
  if (count === gather.length) return { subword };
  const pattern = PATTERNS.find(
    (own) =>
      [count, gather.length].every((size) => isPowerOfTwo(size) && size >= own.smallest) &&
      isSame(patternGather(own, gather.length), gather),
  );
  return {
    ...rewrite(setup, pattern ? patternGather(pattern, count) : resize(gather, count), current),
    subword,
  };
}

function openMapping({ rows, order, first, inputBits }: MappingTable): Changes {
  const perm = rows.map((row) => row.map((entry) => String(entry).padStart(2)).join(' ')).join('\n');
  return { ...FOR_NEW_TEXT, perm, direction: 'gather', subword: 1, order, first, inputBits };
}

function openExample(setup: CompilerSetup, id: string): Changes {
  const [mapping, cipher] = [
    MAPPING_TABLES.find((own) => own.id === id),
    CIPHER_TABLES.find((own) => own.id === id),
  ];
  if (mapping) return openMapping(mapping);
  if (cipher) {
    const { convention, entries, subwordBits: subword } = cipher;
    const perm = formatList(entriesToGather(entries, convention), convention);
    return { ...FOR_NEW_TEXT, perm, subword, direction: convention.direction, order: convention.order };
  }
  const pattern = PATTERNS.find((own) => own.id === id);
  if (!pattern) return {};
  const current = permutationOf(setup);
  const count = paddedWidth(current?.gather.length ?? USUAL_BITS);
  // At too few subwords for the pattern, or for one defined on bits, it applies to the word's bits instead.
  const subword = current && !pattern.isOnBits && count >= pattern.smallest ? setup.subword : 1;
  const size = Math.max(pattern.smallest, current ? (count * setup.subword) / subword : count);
  return { ...rewrite(setup, patternGather(pattern, size), current), subword };
}

/** The fields that an edit changes. */
export function editCompiler(setup: CompilerSetup, edit: CompilerEdit): Changes {
  if (edit.type === 'example') return openExample(setup, edit.id);
  if (edit.type === 'resize') return resized(setup, edit.width);
  const current = permutationOf(setup);
  if (!current) return {};
  if (edit.type === 'invert') return rewrite(setup, invert(current.gather), current);
  const seed = (setup.seed % MAX_SEED) + 1;
  return { ...rewrite(setup, shuffled(current.gather.length, seed), current), seed };
}
