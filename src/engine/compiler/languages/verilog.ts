import { field, range } from '../../bits/word.ts';
import { inputWidthOf } from '../../permutation/mapping.ts';
import type { Language } from './language.ts';

const BITS_IN_A_LINE = 8;

/** In hardware a mapping is only wires, so this prints the mapping and has no use for the code. */
export const VERILOG: Language = {
  extension: 'v',

  print({ name, mapping, comment, ones = 0n, inputBits = inputWidthOf(mapping) }) {
    const assignments = range(Math.ceil(mapping.length / BITS_IN_A_LINE)).map((line) => {
      const low = line * BITS_IN_A_LINE;
      const sources = mapping
        .slice(low, low + BITS_IN_A_LINE)
        .map((source, bit) => (source >= 0 ? `x[${source}]` : `1'b${field(ones, low + bit, 1)}`));
      return `    assign y[${low + sources.length - 1}:${low}] = {${sources.reverse().join(', ')}};`;
    });
    return [
      ...comment.map((line) => `// ${line}`.trimEnd()),
      '',
      `module ${name} (`,
      `    input  wire [${inputBits - 1}:0] x,`,
      `    output wire [${mapping.length - 1}:0] y`,
      ');',
      ...assignments.reverse(),
      'endmodule',
    ];
  },
};
