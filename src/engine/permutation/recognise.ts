import { attempt, checkString } from '../errors.ts';
import { MAX_COMPILED_BITS } from '../limits.ts';
import { CIPHER_TABLES, cipherGather, cipherTablesListing } from './catalogue.ts';
import type { Direction, Order } from './convention.ts';
import { ZERO } from './mapping.ts';
import { MAPPING_TABLES, type MappingTable } from './mappingTables.ts';
import { parseUpTo } from './parse.ts';
import { parseMapping } from './parseMapping.ts';
import { type Gather, isSame } from './permutation.ts';

/** A table from a specification, with the options that read it as that specification means it. */
export interface KnownTable {
  name: string;
  gather: number[];
  /** For `parseMapping` if it has `inputBits`, and otherwise for `parsePermutation`. */
  options: { direction: Direction; order: Order; first?: 0 | 1; inputBits?: number };
}

const entriesOf = ({ rows }: MappingTable) => rows.flat().map((entry) => (entry === 'z' ? ZERO : entry));

type ListedTable = KnownTable & { entries: readonly number[] };

function readTables(): ListedTable[] {
  const permutations = CIPHER_TABLES.map(({ id, name, entries, convention: { direction, order } }) => ({
    name,
    entries,
    gather: cipherGather(id),
    options: { direction, order },
  }));
  const mappings = MAPPING_TABLES.map((table) => {
    const options = {
      direction: 'gather',
      order: table.order,
      first: table.first,
      inputBits: table.inputBits,
    } as const;
    return {
      name: table.name,
      entries: entriesOf(table),
      gather: parseMapping(table.rows.join('\n'), options).gather,
      options,
    };
  });
  return [...permutations, ...mappings];
}

let tables: ListedTable[] | undefined;

/** Read once, since every printed header and every edit of a mapping asks. */
function knownTables(): ListedTable[] {
  tables ??= readTables();
  return tables;
}

function findTable(text: string): KnownTable | undefined {
  const mapping = attempt('text', () => parseMapping(text).gather);
  const found = mapping.ok ? knownTables().find(({ entries }) => isSame(entries, mapping.value)) : undefined;
  if (found) return found;
  // Only the reader of permutations knows a table with its positions, as PRESENT's is printed.
  const permutation = attempt('text', () => parseUpTo(MAX_COMPILED_BITS, text, {}));
  if (!permutation.ok || permutation.value.notation !== 'list') return undefined;
  const [cipher] = cipherTablesListing(permutation.value.gather);
  return knownTables().find(({ name }) => name === cipher?.name);
}

/** The standard table whose entries this text lists, if there is one. */
export function recogniseTable(text: string): KnownTable | undefined {
  checkString('text', text);
  const found = findTable(text);
  return found && { name: found.name, gather: [...found.gather], options: { ...found.options } };
}

/** Eight entries are too few to be sure that a cipher is meant. */
export function standardNameOf(gather: Gather): string | undefined {
  return knownTables().find((table) => table.gather.length > 8 && isSame(table.gather, gather))?.name;
}
