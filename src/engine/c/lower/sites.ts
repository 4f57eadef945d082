import { BitloomError } from '../../errors.ts';
import {
  type Action,
  type Address,
  assign,
  COPY,
  literal,
  moving,
  type Operation,
  type Register,
  type Source,
  type Target,
} from '../../machine/operation.ts';
import { bytesPhrase, depositField, extractField, load } from '../../semantics/wholeWord.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { roundUp } from '../../subwords/structLayout.ts';
import { counted } from '../../text/phrases.ts';
import { outsideSubset } from '../errors.ts';
import { checkedAddress } from '../pointers.ts';
import type { Span } from '../tree.ts';
import { isSigned, type Member, numberAs, sizeOf, type Type, widthOf } from '../types.ts';
import type { Context } from './context.ts';
import { POINTER } from './emitter.ts';
import type { Home } from './storage.ts';

/** Where an object lies, and how to read it, write it and find its address. */

/** A pointer or an index that goes into an address. */
interface Part {
  source: Source;
  type: Type;
  scale: number;
  /** For an index into an array of known length. */
  array?: { name: string; length: number };
}

export interface Site {
  type: Type;
  /** Where it is not in memory: the register or the literal that holds it. */
  holder?: Source;
  /** A frame's base, which needs no check. */
  base?: Register;
  parts: Part[];
  bitOffset: number;
  /** For a bit field. */
  bits?: number;
}

export function siteAt(home: Home, type: Type): Site {
  if ('register' in home) return { type, holder: home.register, parts: [], bitOffset: 0 };
  return { type, base: home.base, parts: [], bitOffset: 8 * home.offset };
}

export function pointedAtBy(source: Source, type: Type): Site {
  return { type, parts: [{ source, type: POINTER, scale: 1 }], bitOffset: 0 };
}

export function memberOf(whole: Site, { type, bitOffset, bits }: Member): Site {
  return { ...whole, type, bits, bitOffset: whole.bitOffset + bitOffset };
}

export function indexed(first: Site, index: Omit<Part, 'scale'>, span: Span): Site {
  const { source, type, array } = index;
  const known = source.kind === 'literal' ? numberAs(type, source.value) : undefined;
  if (known !== undefined && known >= 0n && known < (array?.length ?? 2 ** 24))
    return { ...first, bitOffset: first.bitOffset + Number(known) * widthOf(first.type) };
  if (first.holder) outsideSubset('This index into a struct that is not in a variable', span.place);
  return { ...first, parts: [...first.parts, { ...index, scale: sizeOf(first.type) }] };
}

function termsOf({ base, parts }: Site): Address['terms'] {
  const terms = parts.flatMap(({ source, scale }) =>
    source.kind === 'register' ? [{ register: source, scale }] : [],
  );
  return base ? [{ register: base, scale: 1 }, ...terms] : terms;
}

/** Gives the address from the values of `termsOf`. Only an access checks its indices. */
function summing({ base, parts, bitOffset }: Site, isAccess: boolean): (values: bigint[]) => bigint {
  const [offset, scales] = [BigInt(Math.floor(bitOffset / 8)), parts.map(({ scale }) => BigInt(scale))];
  return (values) => {
    let [sum, next] = base ? [offset + values[0], 1] : [offset, 0];
    for (let at = 0; at < parts.length; at++) {
      const { source, type, array } = parts[at];
      const value = numberAs(type, source.kind === 'literal' ? source.value : values[next++]);
      if (isAccess && array && (value < 0n || value >= array.length))
        throw new BitloomError(
          `The index ${formatNumber(value)} is outside ${array.name}, which has ${counted(array.length, 'element')}.`,
        );
      if (isAccess && type === POINTER && value === 0n) checkedAddress(value);
      sum += value * scales[at];
    }
    return BigInt.asUintN(64, sum);
  };
}

export function bytesAt(site: Site, width = widthOf(site.type)): Address {
  const address: Address = {
    kind: 'memory',
    terms: termsOf(site),
    offset: Math.floor(site.bitOffset / 8),
    width,
  };
  if (site.parts.length === 0) return address;
  const sum = summing(site, true);
  return { ...address, sum: (values) => checkedAddress(sum(values)) };
}

const bitFieldAt = (site: Site, bits: number) => bytesAt(site, roundUp((site.bitOffset % 8) + bits, 8));

/** The place that an operator can write straight to, if there is one. */
export function targetAt(site: Site): Target | undefined {
  if (site.holder)
    return site.holder.kind === 'register' && site.holder.width === widthOf(site.type)
      ? site.holder
      : undefined;
  return site.bits === undefined ? bytesAt(site) : undefined;
}

/** `node` gives the type, which for a bit field may be wider than the site's. */
export function read({ emitter }: Context, site: Site, node: Span & { type: Type }, into?: Target): Source {
  const { holder, bits, bitOffset, type } = site;
  if (holder?.width === widthOf(type) && bits === undefined) return holder;
  emitter.checkValue(type, node.place);
  const target = into ?? emitter.temporary(node, node.type);
  if (holder || bits !== undefined) {
    const operation = extractField(holder ? bitOffset : bitOffset % 8, bits ?? widthOf(type), isSigned(type));
    const instruction = {
      name: bits === undefined ? 'member' : 'bit field',
      summary: 'Takes some bits of a struct.',
    };
    emitter.emit(node, instruction, assign(target, operation, holder ?? bitFieldAt(site, bits ?? 0)));
  } else {
    const instruction = { name: 'load', summary: 'Reads from memory.', isAccess: true };
    emitter.emit(node, instruction, assign(target, load(bytesPhrase(sizeOf(type))), bytesAt(site)));
  }
  return target;
}

const STORE = moving(COPY.compute, ({ name }) => `stores ${name}`);

export function copy({ emitter }: Context, target: Target, source: Source, span: Span): void {
  if (target.kind === 'register')
    emitter.emit(span, { name: 'assignment', summary: 'Copies a value.' }, assign(target, COPY, source));
  else
    emitter.emit(
      span,
      { name: 'store', summary: 'Writes to memory.', isAccess: true },
      assign(target, STORE, source),
    );
}

export function write(context: Context, site: Site, source: Source, span: Span): void {
  const target = targetAt(site);
  if (target) {
    copy(context, target, source, span);
    return;
  }
  const { bits = 0, bitOffset } = site;
  const bytes = bitFieldAt(site, bits);
  const action: Action = assign(bytes, depositField(bitOffset % 8, bits), source, bytes);
  context.emitter.emit(
    span,
    { name: 'bit field', summary: 'Keeps as many low bits as the field has room for.', isAccess: true },
    action,
  );
}

export function addressOf(
  { emitter }: Context,
  site: Site,
  node: Span & { type: Type },
  into?: Target,
): Source {
  if (site.holder) outsideSubset('A pointer into a struct that is not in a variable', node.place);
  const [sources, sum] = [termsOf(site).map(({ register }) => register), summing(site, false)];
  if (sources.length === 0) return literal(sum([]), 64);
  const target = into ?? emitter.temporary(node, node.type);
  const name = emitter.labelOf(node).replace(/^&/, '');
  const operation: Operation = {
    compute: (...values) => sum(values),
    flow: 'whole',
    describe: () => `finds the address of ${name}`,
  };
  emitter.emit(
    node,
    { name: 'address', summary: 'Finds where something lies in memory.' },
    assign(target, operation, ...sources),
  );
  return target;
}
