import { type Dialect, numbered } from '../../assembler/dialect.ts';
import { destinationLast } from '../../assembler/forms.ts';
import { SCALAR } from '../scalar.ts';
import { GROUPING_INSTRUCTIONS, WIDTH } from './instructions.ts';
import { packGroups } from './methods.ts';

const OUT_OF_ORDER = { issue: 2, window: 16 };

export const MOMR: Dialect = {
  id: 'momr',
  name: 'Multi-word operations',
  summary:
    'Groups of instructions that share a wide unit on an out-of-order core. The destination comes last.',
  widths: [WIDTH],
  cores: [
    {
      ...OUT_OF_ORDER,
      id: 'method2',
      name: 'Method 2: marked groups',
      summary: 'The program marks its groups with the gs and gc bits.',
    },
    {
      ...OUT_OF_ORDER,
      id: 'method1',
      name: 'Method 1: detected groups',
      summary: 'The front end finds groups in each fetch block, and rewrites them.',
    },
    { ...OUT_OF_ORDER, id: 'plain', name: 'No groups', summary: 'An ordinary out-of-order core.' },
  ],
  byteOrder: 'little',
  registerFiles: () => [{ names: numbered('r', 64), width: WIDTH }],
  instructions: [...GROUPING_INSTRUCTIONS, ...SCALAR.map(destinationLast)],
  pack: packGroups,
  quoted: [
    {
      title: 'Speed-up from multi-word units',
      source: 'Lee, Yang and Shi (2004), Table 4',
      rows: [
        ['Program', '2-way against 1-way', '2-way MOMR against 1-way', '2-way MOMR against 2-way'],
        ['DES encryption, by tables', '1.49', '1.89', '1.27'],
        ['DES keys, by tables', '1.04', '17.64', '17.04'],
        ['DES encryption, with OMFLIP', '1.50', '1.70', '1.13'],
        ['DES keys, with OMFLIP', '1.19', '1.42', '1.19'],
        ['Integer Diffie-Hellman', '1.81', '3.63', '2.00'],
        ['Binary elliptic-curve Diffie-Hellman', '1.97', '2.96', '1.50'],
      ],
    },
  ],
};
