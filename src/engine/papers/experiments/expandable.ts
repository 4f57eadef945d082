import { build } from '../../circuits/builder.ts';
import { BLOCK_DESIGNS } from '../../operators/reconfigurable/expandableUnits.ts';
import { PartialProducts } from '../../operators/reconfigurable/partialProducts.ts';
import { factorPorts } from '../../operators/reconfigurable/signed.ts';
import { mapWork } from '../../turns.ts';
import { experiment, numberOf } from '../experiment.ts';
import { builtMultiplier, builtUnit, DEPTH, fewer } from './measuring.ts';

export const EXPANDABLE = experiment({
  paper: 'haynes-expandable-1998',
  claim:
    'Blocks that pass on their sums unfinished are quicker than modules that each finish a product, and a Booth array is the smallest such block.',
  printed:
    'A chain of 3 modules at 16 bits, or 7 at 32, each with its own adder, gives way to one final adder. A Booth array block has 48 full adders, and a Baugh-Wooley one 64 (Table 5).',
  method:
    'Each design is built from blocks of 8 × 8 bits, and run on seeded operands in all four sign modes. One more netlist has four identical Booth blocks with configuration inputs.',
  untested:
    'The paper’s preference for arrays also rests on wire delays and regular layout, which a netlist does not have.',
  controls: { bits: numberOf('Operand width', [16, 24, 32], ' bits') },
  *run({ bits }, verify) {
    const built = yield* mapWork(BLOCK_DESIGNS, function* ([id, name, multiply]) {
      let adders = 0;
      const make = () =>
        build((c) => {
          const partials = new PartialProducts(c, 2 * bits);
          c.output('y', multiply(partials, factorPorts(c, bits)));
          const { full, half } = partials.counts();
          adders = full + half;
        });
      const netlist = yield* builtMultiplier(name, bits, make, verify);
      return { ...netlist, name, adders, isProposed: id !== 'modules' };
    });
    const configurable = yield* builtUnit('haynes-booth-blocks', verify);
    const rowsOf = (fact: 'depth' | 'gates' | 'adders') =>
      built.map(({ name, isProposed, ...facts }) => ({ name, isProposed, value: facts[fact] }));
    const [booth, , array, , modules] = built;
    const withInputs =
      bits === 16 ? [{ name: 'Booth array, configurable', value: configurable.gates, isProposed: true }] : [];
    return {
      measured: `The Booth array is ${booth.depth} gates deep against ${modules.depth} for modules. It has ${fewer(booth.adders, array.adders)} adders than the Baugh-Wooley array, and ${fewer(booth.gates, array.gates)} gates.`,
      charts: [
        { title: DEPTH, rows: rowsOf('depth') },
        { title: 'Full and half adders in the blocks', rows: rowsOf('adders') },
        { title: 'Gates', rows: [...rowsOf('gates'), ...withInputs] },
      ],
      reason:
        'The paper counts only adders, and a Booth cell that feeds one has several gates where a Baugh-Wooley cell has one. Our Booth array and both trees also end in a carry-select adder, which is larger and quicker than the ripple-carry adders of the other two.',
    };
  },
});
