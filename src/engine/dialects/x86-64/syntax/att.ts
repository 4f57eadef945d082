import type { Piece } from '../../../assembler/listing/lines.ts';
import type { ListedStatement } from '../../../assembler/listing/matching.ts';
import { BitloomError } from '../../../errors.ts';
import { quoted } from '../../../text/phrases.ts';
import { isMemory } from '../addresses.ts';
import { kindOfRegister } from '../registers.ts';
import { isJump, rewritten } from './common.ts';

/** Turns an instruction in AT&T syntax into Intel's. */

const SIZES: Record<string, [word: string, bits: number]> = {
  b: ['byte', 8],
  w: ['word', 16],
  l: ['dword', 32],
  q: ['qword', 64],
  x: ['xmmword', 128],
  y: ['ymmword', 256],
};
const RENAMED = new Map(
  Object.entries({ cbtw: 'cbw', cwtl: 'cwde', cltq: 'cdqe', cwtd: 'cwd', cltd: 'cdq', cqto: 'cqo' }),
);

/** The suffix of these is the size of their register, and not of their memory. */
const SIZES_REGISTER = /^v?cvtt?s[sd]2si$/;
const ADDRESS = /^(.*)\(\s*(?:%(\w+)\s*)?(?:,\s*(?:%(\w+)\s*)?(?:,\s*(\w+)\s*)?)?\)$/;

function operandText(written: string, isTarget: boolean): string {
  // AVX-512's write mask or broadcast follows the operand in braces, in both syntaxes.
  const brace = written.indexOf('{');
  if (brace > 0 && written.endsWith('}'))
    return operandText(written.slice(0, brace).trim(), isTarget) + written.slice(brace).replaceAll('%', '');
  if (/^%k[0-7]$/i.test(written)) return written.slice(1);
  if (isTarget && !/^[*%]/.test(written)) return written;
  const text = isTarget ? written.replace(/^\*\s*/, '') : written;
  if (text.startsWith('$')) return kindOfRegister(text.slice(1)) ? `(${text.slice(1)})` : text.slice(1);
  const [, segment = '', rest] = /^(?:%([c-gs]s:))?(.*)$/i.exec(text) as string[];
  if (rest.startsWith('%')) return kindOfRegister(rest.slice(1)) ? rest.slice(1) : rest;
  const [, displacement, base, index, scale = '1'] = ADDRESS.exec(rest) ?? [];
  if (!base && !index) return `${segment}[(${rest})]`;
  return `${segment}[${[base, index && `${index}*${scale}`, displacement.trim() && `(${displacement})`].filter(Boolean).join('+')}]`;
}

/** Intel's name, and the suffixes that give the sizes of the source and the destination. */
function nameAndSuffixes(
  name: string,
  operands: Piece[],
  names: Set<string>,
): [name: string, source?: string, destination?: string] {
  const [, kind, from, to] = /^mov([sz])x?([bwl])([wlq])$/.exec(name) ?? [];
  if (kind) return [from === 'l' && kind === 's' ? 'movsxd' : `mov${kind}x`, from, to];
  const hasVector = operands.some(({ text }) => kindOfRegister(text)?.endsWith('mm'));
  if (/^(?:movs|stos|lods|cmps|scas)l$/.test(name)) return [`${name.slice(0, -1)}d`];
  if (name === 'movq' && !hasVector) return ['mov', 'q'];
  const [stem, suffix] = [name.slice(0, -1), name.slice(-1)];
  if (!names.has(name) && names.has(stem) && SIZES[suffix])
    return SIZES_REGISTER.test(stem) ? [stem, undefined, suffix] : [stem, suffix];
  return [RENAMED.get(name) ?? name];
}

export function fromAtt<Statement extends ListedStatement>(
  statement: Statement,
  names: Set<string>,
): Statement {
  const { head } = statement;
  const written = head.text.toLowerCase();
  const operands = statement.operands.map((piece) =>
    rewritten(piece, operandText(piece.text, isJump(written))),
  );
  const [name, source, destination] = nameAndSuffixes(written, operands, names);
  if (name !== 'enter' && !isJump(name)) operands.reverse();

  function check(suffix: string | undefined, pieces: Piece[]): void {
    const kinds = pieces.map(({ text }) => kindOfRegister(text) ?? '');
    const bits = SIZES[suffix ?? '']?.[1];
    if (
      bits <= 64 &&
      kinds.some((kind) => kind.startsWith('r')) &&
      !kinds.includes(`r${bits}`) &&
      !pieces.some(({ text }) => isMemory(text))
    )
      throw new BitloomError(
        `The suffix ${suffix} of ${quoted(head.text)} means ${bits} bits, and the register has another size.`,
        statement.place,
      );
  }
  check(source, destination ? operands.slice(1) : operands);
  check(destination, operands.slice(0, 1));

  const sized = operands.map((piece) =>
    source && piece.text.endsWith(']') && !/\) \[/.test(piece.text)
      ? rewritten(piece, `${SIZES[source][0]} ptr ${piece.text}`)
      : piece,
  );
  return { ...statement, head: rewritten(head, name), operands: sized };
}
