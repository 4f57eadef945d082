import type { Rng } from '../bits/rng.ts';
import { hexDigits, ones } from '../bits/word.ts';
import { LIST } from '../formats/readers/list.ts';
import { finished } from '../formats/readers/reader.ts';
import { valueText } from '../subwords/fieldValues.ts';
import { bytesOf, packFields } from '../subwords/format.ts';
import { counted, listed } from '../text/phrases.ts';
import { writeBits } from './bitAnswers.ts';
import type { Level } from './ids.ts';
import { hexBytes, packingMarker } from './packing.ts';
import type { Exercise } from './types.ts';

/** Level 1 packs a word, level 2 unpacks little-endian bytes, and level 3 packs a signed field in pieces into bytes. */

const WIDTH = 16;

function listFor(level: Level, rng: Rng): string {
  const [a, b] = [rng.between(3, 6), rng.between(5, 7)];
  const c = WIDTH - a - b;
  if (level < 3) return `a:${a} b:${level === 2 ? 's' : ''}${b} c:${c}`;
  const cut = rng.between(2, b - 2);
  return `b[${b - 1}:${cut}]:s${b} a:${a} b[${cut - 1}:0] c:${c}`;
}

export function formatExercise(level: Level, rng: Rng): Exercise {
  const list = listFor(level, rng);
  const format = finished(LIST.read(list, {}), 'list', {});
  const { fields } = format;
  // A signed field is negative, and the two bytes differ, so that forgetting either rule gives a wrong answer.
  const values = rng.until(
    () =>
      fields.map(({ bits, isSigned }) =>
        BigInt(rng.between(isSigned ? 2 ** (bits - 1) + 1 : 1, Number(ones(bits)) - 1)),
      ),
    (made) => new Set(bytesOf(format, packFields(format, made))).size > 1,
  );
  const whole = packFields(format, values);
  const texts = fields.map((field, index) => valueText(field, values[index]));
  const given = listed(fields.map(({ name }, index) => `${name} = ${texts[index]}`));
  const [word, bytes] = [`0x${hexDigits(whole, WIDTH)}`, hexBytes(bytesOf(format, whole))];

  const signed = fields.find(({ isSigned }) => isSigned);
  const inBinary = (index: number) =>
    `${fields[index].name} in ${counted(fields[index].bits, 'bit')} is ${writeBits(values[index], fields[index].bits, WIDTH)}.`;
  const layout = `From the left, a word has the fields ${list.replace(/:s\d+/, level === 3 ? '' : `:${signed?.bits}`)}.${signed ? ' b is signed.' : ''}`;
  const tasks = {
    1: {
      question: `${layout} Pack ${given}.`,
      label: 'The word, in hex or in binary',
      hints: [
        'Write each value in binary, with exactly as many digits as its field has bits.',
        inBinary(0),
        inBinary(1),
      ],
      solution: word,
    },
    2: {
      question: `${layout} Little-endian memory holds the bytes ${bytes}. Unpack them.`,
      label: 'a, b and c in decimal, like 3, -7, 12',
      hints: [
        'The first byte is the low half of the word.',
        `The word is ${writeBits(whole, WIDTH)}.`,
        `The top bit of b is 1, so take ${2 ** fields[1].bits} from what it reads as unsigned.`,
      ],
      solution: texts.join(', ').replace('−', '-'),
    },
    3: {
      question: `${layout} Pack ${given}, and store the word in little-endian memory.`,
      label: 'The two bytes in hex, from the lowest address',
      hints: [
        `A negative number is stored as itself plus ${2 ** fields[0].bits}, and is then cut into its pieces.`,
        inBinary(0),
        `The word is ${writeBits(whole, WIDTH)}.`,
      ],
      solution: bytes,
    },
  };
  const { label, ...task } = tasks[level];
  const asked = ({ 1: 'word', 2: 'values', 3: 'bytes' } as const)[level];
  return { ...task, form: { kind: 'line', label }, ...packingMarker(format, whole, asked, level > 1) };
}
