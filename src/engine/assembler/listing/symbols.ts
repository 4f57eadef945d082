import { bisector } from 'd3-array';
import { didYouMean } from '../../text/nearest.ts';
import { quoted } from '../../text/phrases.ts';
import { NOT_SHOWN } from './disassembly.ts';
import { evaluate } from './expression.ts';
import { Misfit } from './instructionSet.ts';

const MAX_DEFINITION_DEPTH = 64;

/** A place in a section. The section's address is known only when all of the listing has been read. */
export interface Position {
  section: { address?: number };
  offset: number;
}

/** Where an expression stands: the index of its item, and what `.` means there. */
export interface Site {
  item: number;
  here: Position;
}

const NOT_DISASSEMBLED =
  'This needs data or a function that a disassembly does not hold. Paste what the compiler prints with -S instead.';

/** A symbol that the listing does not define. A linker might supply it, so it is a fault only if the run comes to it. */
export class MissingSymbol extends Misfit {
  readonly isLocal: boolean;

  constructor(name: string, hint: string) {
    super(name === NOT_SHOWN ? NOT_DISASSEMBLED : `${quoted(name)} is not in this listing.${hint}`);
    this.isLocal = /^\.L|^\d/.test(name);
  }
}

type Definition = { position: Position } | { text: string; site: Site; value?: bigint };

const unquoted = (name: string) => name.replace(/^"(.*)"$/, '$1');

/** Symbols keep their case. A label that is a number may be repeated, and is named as in `1b` or `1f`. */
export class Symbols {
  private readonly definitions = new Map<string, Definition>();
  private readonly numbered = new Map<string, Site[]>();
  private readonly hasPrecedenceOfC: boolean;
  private depth = 0;

  constructor(hasPrecedenceOfC = false) {
    this.hasPrecedenceOfC = hasPrecedenceOfC;
  }

  private define(written: string, definition: Definition): void {
    const name = unquoted(written);
    if (this.definitions.has(name)) throw new Misfit(`${quoted(name)} is defined more than once.`);
    this.definitions.set(name, definition);
  }

  addLabel(name: string, site: Site): void {
    if (!/^\d+$/.test(name)) this.define(name, { position: site.here });
    else if (this.numbered.has(name)) this.numbered.get(name)?.push(site);
    else this.numbered.set(name, [site]);
  }

  addConstant(name: string, text: string, site: Site): void {
    this.define(name, { text, site });
  }

  /** Every label that is not a number, with its address. */
  labels(): [name: string, address: number][] {
    return [...this.definitions].flatMap(([name, found]) =>
      'position' in found ? [[name, Number(addressOf(found.position))] as [string, number]] : [],
    );
  }

  evaluate(text: string, site: Site): bigint {
    // A demangled name is no expression.
    if (this.definitions.has(text)) return this.valueOf(text, site);
    return evaluate(text, (name) => this.valueOf(unquoted(name), site), this.hasPrecedenceOfC);
  }

  private nearest(name: string, { item }: Site): bigint {
    const sites = this.numbered.get(name.slice(0, -1)) ?? [];
    const after = bisector((site: Site) => site.item).right(sites, item);
    const found = sites[name.endsWith('b') ? after - 1 : after];
    if (!found) throw new MissingSymbol(name, '');
    return addressOf(found.here);
  }

  private valueOf(name: string, site: Site): bigint {
    if (name === '.') return addressOf(site.here);
    if (/^\d+[bf]$/.test(name)) return this.nearest(name, site);
    const found = this.definitions.get(name);
    if (!found)
      throw new MissingSymbol(
        name,
        this.definitions.size > 500 ? '' : didYouMean(name, [...this.definitions.keys()]),
      );
    if ('position' in found) return addressOf(found.position);
    if (this.depth === MAX_DEFINITION_DEPTH)
      throw new Misfit(
        `${quoted(name)} is defined by itself, or past the limit of ${MAX_DEFINITION_DEPTH} levels.`,
      );
    this.depth++;
    try {
      found.value ??= this.evaluate(found.text, found.site);
      return found.value;
    } finally {
      this.depth--;
    }
  }
}

function addressOf({ section, offset }: Position): bigint {
  if (section.address === undefined) throw new Misfit('A size cannot depend on the address of a label.');
  return BigInt(section.address + offset);
}
