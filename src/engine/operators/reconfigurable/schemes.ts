import { build } from '../../circuits/builder.ts';
import { type Bus, type Circuit, LOW } from '../../circuits/circuit.ts';
import { NIBBLE } from './areas.ts';
import { moduleNetwork } from './expandable.ts';
import { reducedMatrix } from './expandableUnits.ts';
import { flexibleProduct, rippleSum } from './flexible.ts';
import type { Factors } from './matrices.ts';
import { PartialProducts, rowsOf } from './partialProducts.ts';
import { factorPorts } from './signed.ts';

/** The four schemes that Haynes and Cheung (1998) compare. As in their tables, every one ends in a ripple-carry adder. */

function daddaTree(partials: PartialProducts, factors: Factors): Bus {
  const [sums, carries] = rowsOf(reducedMatrix(partials, factors, 'dadda'), partials.width);
  return rippleSum(partials.builder, sums, carries, LOW).sum;
}

const SCHEMES = {
  flexible: (partials, factors) => flexibleProduct(partials, factors, NIBBLE),
  modules: (partials, factors) => moduleNetwork(partials, factors, NIBBLE).product,
  // One block as large as the operands is a plain Baugh-Wooley array.
  array: (partials, factors) => flexibleProduct(partials, factors, factors.a.length),
  tree: daddaTree,
} satisfies Record<string, (partials: PartialProducts, factors: Factors) => Bus>;

export type Scheme = keyof typeof SCHEMES;

/** The inputs sa and sb make each operand signed or unsigned. */
export function arrayMultiplier(scheme: Scheme, bits: number): Circuit {
  return build((c) => {
    c.output('y', SCHEMES[scheme](new PartialProducts(c, 2 * bits), factorPorts(c, bits)));
  });
}
