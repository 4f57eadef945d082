import { mapWork } from '../../turns.ts';
import { compileArrays } from '../../vectoriser/compile.ts';
import { programFor, runCompiled, startingArrays } from '../../vectoriser/running.ts';
import { evaluate } from '../../vectoriser/source.ts';
import { DESCRIPTIONS } from '../../vectoriser/targets.ts';
import { experiment, oneOf } from '../experiment.ts';
import { times, withSpeedUps } from './measuring.ts';

const LENGTH = 6400;
const EXPRESSIONS = { add: 'v1 + v2', saturate: 'v1 +: v2', multiply: 'v1 * v2' };
const TYPES = { bytes: 'byte', halfwords: '-32768..32767' };
const TARGETS = [
  { name: 'Described as a 486', target: '486' },
  { name: 'Described with MMX', target: 'mmx', isProposed: true },
] as const;

export const COCKSHOTT = experiment({
  paper: 'cockshott-2000',
  claim:
    'A compiler that reads a description of the instruction set turns whole-array statements into fast MMX code.',
  printed:
    'Adding arrays of 6,400 bytes takes 9.88 s when compiled for MMX, and 75.41 s for the 486: 7.6 times as fast (Table 2.1).',
  method:
    'One statement is compiled against two descriptions. Each program runs on seeded arrays, and is compared with plain arithmetic.',
  untested: 'The report measures seconds on a real processor. We count instructions.',
  controls: {
    expression: oneOf('Statement', EXPRESSIONS),
    type: oneOf('Elements', { bytes: 'Bytes', halfwords: 'Signed halfwords' }),
  },
  *run({ expression, type }, verify) {
    const length = type === 'bytes' ? LENGTH : LENGTH / 2;
    const source = programFor(EXPRESSIONS[expression], length, TYPES[type]);
    const rows = yield* mapWork(TARGETS, function* ({ target, ...row }) {
      const compiled = yield* compileArrays(source, DESCRIPTIONS[target]);
      const start = startingArrays(compiled.source);
      const { arrays, machine } = yield* runCompiled(compiled, start);
      verify(row.name, [...arrays.values()], [...evaluate(compiled.source.statements, start).values()]);
      return { ...row, value: machine.instructions };
    });
    const gain = rows[0].value / rows[1].value;
    return {
      measured: `The program for the 486 runs ${times(gain)} as many instructions as the program for MMX.`,
      charts: [{ title: 'Instructions run', rows: withSpeedUps(rows) }],
      reason:
        gain > 1
          ? 'Instructions are not seconds: the report’s times also include its caches and its loop overhead.'
          : 'MMX cannot multiply bytes, so both descriptions give the same scalar loop.',
    };
  },
});
