import { type Format, isWhole, readField } from '../../engine/subwords/format.ts';
import { FLOATS, floatText } from '../../engine/subwords/smallFloats.ts';

const PARTS = [
  /^s(?:ign)?$/i,
  /^e(?:xp(?:onent)?)?$/i,
  /^(?:f(?:rac(?:tion)?)?|m(?:ant(?:issa)?)?|significand)$/i,
];

/** If a format is the sign, the exponent and the fraction of a known float, a sentence with the number that they make. */
export function floatSentence({ bits, fields }: Format, whole: bigint): string {
  const [sign, exponent, fraction] = fields.toSorted((one, other) => other.offset - one.offset);
  const isNamed =
    fields.length === 3 && [sign, exponent, fraction].every(({ name }, at) => PARTS[at].test(name));
  if (!isNamed || !fields.every(isWhole) || sign.bits !== 1 || 1 + exponent.bits + fraction.bits !== bits)
    return '';
  const float = Object.values(FLOATS).find(
    (each) => each.bits === bits && each.fractionBits === fraction.bits,
  );
  if (!float) return '';
  const [stored, bias] = [Number(readField(whole, exponent)), 2 ** (exponent.bits - 1) - 1];
  const isNormal = stored > 0 && stored <= 2 * bias;
  const significand = 1 + Number(readField(whole, fraction)) / 2 ** fraction.bits;
  const product = `${readField(whole, sign) ? '−' : ''}${significand} × 2^(${stored} − ${bias}) = `;
  return ` As a floating-point number it is ${isNormal ? product : ''}${floatText(float, whole)}.`;
}
