import { LaneFormats } from '../../engine/machine/laneFormats.ts';
import type { Program } from '../../engine/machine/program.ts';
import type { SourceInfo, SourceParameter } from '../../engine/machine/sourceInfo.ts';
import { typeOfFormat } from '../../engine/machine/typedValues.ts';
import { valueText } from '../../engine/subwords/fieldValues.ts';
import { exampleValues } from '../formats/exampleValues.ts';
import { elementsFor, lettersFor, numberFor, Trial } from './exampleArguments.ts';

const COUNT = 16;
/** Room for three or four bytes to each of the counted pixels. */
const ELEMENTS = 4 * COUNT;
const NAMES_A_COUNT = /^(?:n|len|length|count|cnt|size|num\w*|n_\w+|width|height)$/i;
const PATTERN = '9ABCDEF012345678';

/** Inputs for a function of C, by its parameters' types and by what a trial run does with them. */
export function exampleParameters(program: Program, source: SourceInfo): string {
  const { parameters } = source.entry;
  const hasArrays = parameters.some(({ element }) => element);

  function valueFor(
    { name, type, register, element, members }: SourceParameter,
    seed: number,
    trial?: Trial,
  ): string {
    if (/^const char ?\*/.test(type)) return '"Hello, lanes"';
    if (members && members.length <= COUNT) {
      const values = exampleValues(members);
      return `{${members.map((member, index) => `${member.name}: ${valueText(member, values[index]).replace('−', '-')}`).join(', ')}}`;
    }
    if (element) {
      const format =
        typeOfFormat(element) && element.bits <= 64 ? element : ({ bits: 8, kind: 'unsigned' } as const);
      return `${typeOfFormat(format)}[]: ${elementsFor(format, ELEMENTS, seed)}`;
    }
    const inputs = trial?.inputsAt(register.name) ?? [];
    const declared = source.registers[register.index].format;
    if (declared.kind === 'float' || declared.bits < register.width || register.width > 64) {
      const format =
        (trial && inputs[0] && new LaneFormats(trial.flow(), [], source).of(inputs[0])) || declared;
      const [bits, laneType] = format.bits > 64 ? [8, undefined] : [format.bits, typeOfFormat(format)];
      return laneType
        ? `${laneType}: ${elementsFor(format, register.width / bits, seed + 2)}`
        : `u${bits}: ${lettersFor(register.width / bits, seed)}`;
    }
    if (hasArrays && NAMES_A_COUNT.test(name)) return String(COUNT);
    const number = numberFor(inputs, seed);
    return number.startsWith('0x') && register.width < 32
      ? `0x${PATTERN.slice((2 * seed) % 8).slice(0, register.width / 4)}`
      : number;
  }

  const valuesAfter = (trial?: Trial) =>
    new Map(parameters.map((parameter, seed) => [parameter.name, valueFor(parameter, seed, trial)]));
  const small = valuesAfter();
  const first = new Trial(program, small);
  const telling = valuesAfter(first);
  const second = new Trial(program, telling);
  const isWorse =
    (second.runsOn && !first.runsOn) ||
    (second.hasWarned && !first.hasWarned) ||
    (second.isStopped && !first.isStopped);
  return [...(isWorse ? small : telling)].map(([name, value]) => `${name} = ${value}`).join('\n');
}
