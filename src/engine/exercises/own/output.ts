import { parseWord } from '../../bits/literal.ts';
import type { Rng } from '../../bits/rng.ts';
import { field, formatWord, onesIn } from '../../bits/word.ts';
import { bitsSoFar, readBits, writeBits } from '../bitAnswers.ts';
import { arrowsOf } from '../requests.ts';
import type { Exercise, Marking, WordsAttempt } from '../types.ts';
import { neededIn, readField } from './fields.ts';
import { portsIn, requestsIn } from './network.ts';
import type { OwnExercise } from './options.ts';
import { randomWord } from './randomValues.ts';

/** The word that leaves a network which carries some requests. */
export function ownOutput(own: OwnExercise, rng?: Rng): Exercise {
  const [width, requests] = [portsIn(own), requestsIn(own)];
  const given = readField(own, 'value', () => parseWord(neededIn(own, 'value'), width));
  const word = rng ? randomWord(width, rng) : given;
  const result = requests.reduce((made, [from, to]) => made | (field(word, from, 1) << BigInt(to)), 0n);

  function attemptOf(tried?: bigint, bit?: number): WordsAttempt {
    const wire = requests.find(([, to]) => to === bit);
    return {
      kind: 'words',
      words: [
        {
          name: 'Input',
          role: 'given',
          bits: width,
          elements: [word],
          wrong: wire && { element: 0, bit: wire[0] },
        },
        {
          ...{ name: 'Output', role: 'answer', bits: width, elements: [tried ?? '?'] },
          wrong: bit === undefined ? undefined : { element: 0, bit },
        },
      ],
      wires: wire && [wire],
    };
  }

  function mark(answer: string): Marking {
    const tried = readBits(answer, width, 1);
    const [wrong] = onesIn(tried ^ result);
    if (wrong === undefined)
      return { verdict: 'right', sentence: `The output is ${formatWord(result, width, 'hex')}.` };
    const [from] = requests.find(([, to]) => to === wrong) ?? [];
    const why = from === undefined ? 'nothing is sent there' : `it comes from bit ${from} of the input`;
    return {
      verdict: 'wrong',
      sentence: `Bit ${wrong} of the output is ${field(result, wrong, 1)}, since ${why}.`,
      attempt: () => attemptOf(tried, wrong),
    };
  }

  const idle = requests.length < width ? ' The other outputs are 0.' : '';
  return {
    question: `A network moves the bits of ${formatWord(word, width, 'hex')} like this: ${arrowsOf(requests)}.${idle} Which word comes out?`,
    form: {
      kind: 'bits',
      label: 'The output in binary, with bit 0 on the right, or in hex with 0x',
      digits: width,
      group: 4,
      lanes: 1,
    },
    hints: [],
    solution: writeBits(result, width),
    attemptAt: (answer) => attemptOf(answer.trim() === '' ? undefined : bitsSoFar(answer, width, 1)),
    mark,
  };
}
