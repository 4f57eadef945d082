import { type Format, type FormatField, isWhole, pieceName, type Segment, segmentsOf } from './format.ts';

/** Writes a format as a list of fields, which is the one notation that can say everything. */

const BARE_NAME = String.raw`[\p{L}_][\p{L}\p{N}_.$/]*(?:-[\p{L}\p{N}_]+)*`;
export const NAME_PATTERN = String.raw`"(?:[^"\n]|"")+"|${BARE_NAME}`;
const IS_BARE = new RegExp(`^${BARE_NAME}$`, 'u');
const LINE_LENGTH = 32;

/** A name that may stand for padding, where a format has it more than once. */
export const isPaddingName = (name: string) =>
  /^(?:reserved|res|rsvd?|resv|unused|pad|padding|spare|mbz|zeros?|wpri|ignored)\.?$/i.test(name);

export function nameAsText(name: string): string {
  const isBare = IS_BARE.test(name) && name !== '_' && !/^bits?$|\/\//i.test(name);
  return isBare ? name : `"${name.replaceAll('"', '""')}"`;
}

export const unquoted = (text: string) =>
  /^["“”„]/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;

function typeAsText({ type, bits, isSigned }: FormatField): string {
  if (type.kind === 'float') return type.float;
  if (type.kind === 'fixed') return `${isSigned ? '' : 'u'}q${bits - type.fractionBits}.${type.fractionBits}`;
  const integer = `${isSigned ? 's' : ''}${bits}`;
  if (type.kind === 'integer') return integer;
  if (type.kind === 'constant')
    return `${integer}=${type.value < 10n ? '' : '0x'}${type.value.toString(16).toUpperCase()}`;
  const members = type.members.map(({ name, value }, index) =>
    value === (type.members[index - 1]?.value ?? -1n) + 1n ? name : `${name}=${value}`,
  );
  return `${integer}{${members.join(', ')}}`;
}

export function formatAsList(format: Pick<Format, 'bits' | 'fields'>): string {
  const typed = new Set<FormatField>();
  function entryOf(segment: Segment): string {
    if (segment.field === undefined) return `_:${segment.bits}`;
    const field = format.fields[segment.field];
    const name = pieceName({ ...field, name: nameAsText(field.name) }, segment);
    const isPlain = field.type.kind === 'integer' && !field.isSigned;
    if (!isWhole(field) && (isPlain || typed.has(field))) return name;
    typed.add(field);
    return `${name}:${typeAsText(field)}`;
  }
  const lines: string[] = [];
  for (const entry of segmentsOf(format).map(entryOf)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + entry.length < LINE_LENGTH)
      lines[lines.length - 1] += ` ${entry}`;
    else lines.push(entry);
  }
  return lines.join('\n');
}
