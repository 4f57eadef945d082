import { arrayMultiplier } from '../../operators/reconfigurable/schemes.ts';
import { withCommas } from '../../text/phrases.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { builtMultiplier, DEPTH, fewer } from './measuring.ts';

const WIDTHS = [8, 16, 32, 64];
/** With Tables II and III, at each width. */
const SCHEMES = [
  {
    scheme: 'flexible',
    name: 'Flexible blocks',
    depth: [34, 66, 130, 258],
    gates: [664, 2656, 10624, 42496],
  },
  {
    scheme: 'modules',
    name: 'Hwang’s modules',
    depth: [48, 160, 576, 2176],
    gates: [644, 2576, 10304, 41216],
  },
  { scheme: 'array', name: 'Fixed array', depth: [30, 62, 126, 254], gates: [413, 1701, 6965, 28245] },
  { scheme: 'tree', name: 'Fixed Dadda tree', depth: [32, 52, 80, 124], gates: [379, 1763, 7603, 31571] },
] as const;

export const FLEXIBLE = experiment({
  paper: 'haynes-fab-1998',
  claim:
    'Flexible blocks are almost as quick as a fixed array, and far quicker than a network of modules, for about the modules’ gates.',
  printed:
    'At 32 bits the blocks take 130 gate delays, against 576 for modules and 126 for a fixed array. They have 3% more gates than modules (Tables II and III).',
  method:
    'Each scheme is built as gates with a ripple-carry final adder, and run on seeded operands in all four sign modes. The blocks’ links are fixed.',
  untested:
    'That blocks are 35 times smaller than FPGA cells rests on transistor counts of two commercial chips.',
  controls: { bits: numberOf('Operand width', [32, 8, 16, 64], ' bits') },
  *run({ bits }, verify) {
    const built = yield* mapWork(SCHEMES, ({ scheme, name }) =>
      builtMultiplier(name, bits, () => arrayMultiplier(scheme, bits), verify),
    );
    const rowsOf = (fact: 'depth' | 'gates') =>
      SCHEMES.map((own, index) => ({
        name: own.name,
        value: built[index][fact],
        isProposed: index === 0,
        quoted: withCommas(own[fact][WIDTHS.indexOf(bits)]),
      }));
    const [blocks, modules, array] = built;
    return {
      measured: `At ${bits} bits the blocks take ${blocks.depth} gate delays, against ${modules.depth} for modules and ${array.depth} for a fixed array. They have ${fewer(blocks.gates, modules.gates)} gates than modules.`,
      charts: [
        { title: DEPTH, rows: rowsOf('depth') },
        { title: 'Gates', rows: rowsOf('gates') },
      ],
      reason:
        'The paper’s delay for modules grows with the square of the width. Ours grows in proportion to it, because our modules are wired for the shortest chain, as Haynes, Ferrari and Cheung (1998) describe, and each can start before the last has finished. The paper’s gates include each block’s configuration logic, which fixed links do not need.',
    };
  },
});
