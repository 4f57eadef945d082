import type { Form, ListingScope } from '../../../assembler/listing/instructionSet.ts';
import { form } from '../../../assembler/listing/instructionSet.ts';
import { lg, ones, range } from '../../../bits/word.ts';
import { BitloomError } from '../../../errors.ts';
import type { Action, Register } from '../../../machine/operation.ts';
import { inLine } from '../../../semantics/resizing.ts';
import { formatNumber, numberIn, operand } from '../../../subwords/arithmetic.ts';
import type { Sign } from '../../../subwords/meaning.ts';
import { SIGNS } from '../../../subwords/meaning.ts';
import { counted } from '../../../text/phrases.ts';
import type { ReadElement } from './elements.ts';
import { elementAction } from './elements.ts';
import { meaningOf } from './meanings.ts';
import type { Second } from './operands.ts';
import { elementsOf, MASK, repeated, SIMM5, secondOperand, UIMM5, V0, VD, VS1, VS2 } from './operands.ts';
import type { Rule } from './rules.ts';
import { RULES, SUMS } from './rules.ts';
import { groupOf, shaped, single } from './shape.ts';

interface Operands {
  vd: number;
  vs2: number;
  second: Second;
  v0?: Register;
}

function actionOf(
  rule: Rule,
  isWideSource: boolean,
  { vd, vs2, second, v0 }: Operands,
  scope: ListingScope,
): Action {
  const {
    signs: [firstSign, secondSign = firstSign, thirdSign = firstSign],
    result = 1,
    exact,
    write,
    third,
    shift,
  } = rule;
  return shaped(scope, (shape) => {
    const { sew, vl } = shape;
    const target = groupOf(
      scope,
      shape,
      vd,
      result === 0 ? 1 : result * sew,
      result === 0 ? 'unsigned' : thirdSign,
    );
    const inputs = [
      groupOf(scope, shape, vs2, isWideSource ? 2 * sew : sew, firstSign),
      typeof second === 'bigint' && !shift
        ? repeated(scope, shape, second, secondSign)
        : elementsOf(scope, shape, second, sew, shift ? 'unsigned' : secondSign),
      ...(third ? [third === 'old' ? target : single(scope, 0, 1)] : []),
    ];
    const element = (index: number, read: ReadElement) =>
      exact(read(0, index), read(1, index), shape, third ? read(2, index) : 0n);
    return elementAction({
      ...{ target, inputs, element },
      count: vl,
      mask: third === 'carry' ? undefined : v0,
      feeds: shift === 'moves' ? undefined : inLine(inputs.length),
      reach: rule.reach,
      control: shift === 'moves' ? { input: 1, lowBits: lg(inputs[0].bits) } : undefined,
      meaning: meaningOf(rule.name, second, shape),
      describe(index, read, resultSign) {
        const [a, b, c] = inputs.map((_, input) => operand(read(input, index)));
        const made = numberIn(element(index, read) & ones(target.bits), target.bits, resultSign);
        return `finds for element ${index} that ${write(a, b, c)} gives ${formatNumber(made)}`;
      },
    });
  });
}

function formsOf(rule: Rule): Form[] {
  const { summary, third, shift, number = shift ? UIMM5 : SIMM5 } = rule;
  return rule.suffixes.split(' ').map((suffix) => {
    const name = `${rule.name}.${suffix}`;
    const [other, mask] = [secondOperand(suffix[1], number), third === 'carry' ? V0 : MASK];
    const build = (operands: Operands, scope: ListingScope) =>
      actionOf(rule, suffix[0] === 'w', operands, scope);
    // The instructions that accumulate name vs2 last.
    if (third === 'old')
      return form({
        name,
        summary,
        operands: [VD, other, VS2, mask],
        build: ([vd, second, vs2, v0], scope) => build({ vd, vs2, second, v0 }, scope),
      });
    const takesMask = third === 'carry' || !/^vm(?:adc|sbc)/.test(name);
    if (!takesMask)
      return form({
        name,
        summary,
        operands: [VD, VS2, other],
        build: ([vd, vs2, second], scope) => build({ vd, vs2, second }, scope),
      });
    return form({
      name,
      summary,
      operands: [VD, VS2, other, mask],
      build: ([vd, vs2, second, v0], scope) => build({ vd, vs2, second, v0 }, scope),
    });
  });
}

/** A pseudo-instruction whose second source is a fixed number. */
function withNumber(name: string, summary: string, ruleName: string, second: bigint): Form {
  const rule = RULES.find((candidate) => candidate.name === ruleName) as Rule;
  return form({
    name,
    summary,
    operands: [VD, VS2, MASK],
    build: ([vd, vs2, v0], scope) => actionOf(rule, name.endsWith('.w'), { vd, vs2, second, v0 }, scope),
  });
}

/** `sizes` gives the bits of a source's element and of a result's. */
function extension(name: string, how: string, sign: Sign, sizes: (sew: number) => [number, number]): Form {
  return form({
    name,
    summary: `Widens ${sign} elements to ${how} their size.`,
    operands: [VD, VS2, MASK],
    build: ([vd, vs2, mask], scope) =>
      shaped(scope, (shape) => {
        const [narrow, wide] = sizes(shape.sew);
        if (narrow < 8)
          throw new BitloomError(
            `Elements of ${wide} bits cannot be made from ones ${wide / narrow} times smaller.`,
          );
        return elementAction({
          target: groupOf(scope, shape, vd, wide, sign),
          inputs: [groupOf(scope, shape, vs2, narrow, sign)],
          count: shape.vl,
          mask,
          element: (index, read) => read(0, index),
          describe: (index, read) =>
            `widens element ${index}, which is ${formatNumber(read(0, index))}, to ${wide} bits`,
        });
      }),
  });
}

const EXTENSIONS = SIGNS.flatMap((sign) => [
  extension(`vwcvt${sign === 'signed' ? '' : 'u'}.x.x.v`, 'twice', sign, (sew) => [sew, 2 * sew]),
  ...[2, 4, 8].map((factor) =>
    extension(`v${sign === 'signed' ? 's' : 'z'}ext.vf${factor}`, `${factor} times`, sign, (sew) => [
      sew / factor,
      sew,
    ]),
  ),
]);

function reduction(name: string, what: string, sign: Sign, { exact }: Pick<Rule, 'exact'>, scale = 1): Form {
  return form({
    name: `${name}.vs`,
    summary: `Puts in element 0 the ${what} of all the ${sign} elements of vs2, and element 0 of vs1.`,
    operands: [VD, VS2, VS1, MASK],
    build: ([vd, vs2, vs1, mask], scope) =>
      shaped(scope, (shape) => {
        const { sew, vl } = shape;
        const all = range(vl);
        const element = (_: number, read: ReadElement) =>
          all.reduce(
            (total, index) =>
              mask && read(2, index) === 0n ? total : exact(total, read(0, index), shape, 0n),
            read(1, 0),
          );
        const feeds = all.flatMap(inLine(1));
        return elementAction({
          target: single(scope, vd, scale * sew, sign),
          inputs: [
            groupOf(scope, shape, vs2, sew, sign),
            single(scope, vs1, scale * sew, sign),
            ...(mask ? [single(scope, 0, 1)] : []),
          ],
          count: Math.min(1, vl),
          element,
          feeds: () => [...feeds, [1, 0]],
          control: mask && { input: 2, span: () => vl },
          describe: (index, read) =>
            `finds the ${what} of ${formatNumber(read(1, 0))} and ${counted(vl, 'element')}: ${formatNumber(element(index, read))}`,
        });
      }),
  });
}

export const VECTOR_ARITHMETIC: Form[] = [
  ...RULES.flatMap(formsOf),
  withNumber('vneg.v', 'Subtracts each element from 0.', 'vrsub', 0n),
  withNumber('vnot.v', 'Flips every bit.', 'vxor', -1n),
  withNumber('vncvt.x.x.w', 'Keeps the low half of each wide element.', 'vnsrl', 0n),
  ...EXTENSIONS,
  reduction('vredsum', 'sum', 'unsigned', SUMS.add),
  ...(['and', 'or', 'xor'] as const).map((name) =>
    reduction(`vred${name}`, name.toUpperCase(), 'unsigned', SUMS[name]),
  ),
  ...SIGNS.flatMap((sign) => {
    const letter = sign === 'signed' ? '' : 'u';
    return [
      reduction(`vredmin${letter}`, 'minimum', sign, SUMS.min),
      reduction(`vredmax${letter}`, 'maximum', sign, SUMS.max),
      reduction(`vwredsum${letter}`, 'wide sum', sign, SUMS.add, 2),
    ];
  }),
];
