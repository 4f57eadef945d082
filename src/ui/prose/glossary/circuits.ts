import type { Term } from './term.ts';

export const CIRCUIT_TERMS: Term[] = [
  {
    term: 'SWP',
    definition: 'Subword parallelism: one wide circuit works on several narrow numbers at once.',
    forms: ['subword-parallel'],
    see: '#/operators',
  },
  { term: 'full adder', definition: 'A circuit that adds three bits, and gives a sum bit and a carry.' },
  {
    term: 'multiplexer',
    definition: 'A circuit that passes on one of its inputs, chosen by a control signal.',
    forms: ['mux'],
  },
  {
    term: 'partial product',
    definition: 'One number times one digit of the other. A multiplier adds all the partial products.',
    forms: ['partial-product'],
  },
  {
    term: 'carry chain',
    definition: 'The path of the carries through an adder, from each bit to the next higher one.',
  },
  {
    term: 'carry gate',
    definition:
      'A gate in a carry chain, at a lane boundary. When it is closed, no carry crosses that boundary.',
  },
  { term: 'half adder', definition: 'A circuit that adds two bits, and gives a sum bit and a carry.' },
  {
    term: 'ripple-carry adder',
    definition: 'An adder in which each full adder waits for the carry of the one before it.',
    see: '#/operators?unit=khan-adder',
  },
  {
    term: 'carry-lookahead adder',
    definition:
      'An adder that computes all its carries in parallel. Each bit says whether it generates a carry or propagates one.',
    forms: ['CLA'],
    see: '#/operators?unit=khan-adder-lookahead',
  },
  {
    term: 'carry-select adder',
    definition:
      'An adder that adds each group of bits for both values of its carry, and then selects one sum.',
    see: '#/operators?unit=khan-adder-select',
  },
  {
    term: 'carry-propagate adder',
    definition: 'An adder that gives one ordinary binary sum, so that its carries must cross the whole word.',
    forms: ['CPA'],
  },
  {
    term: 'carry-save',
    definition:
      'A sum that is kept as two rows, of sum bits and of carries. Adding to it needs no carry chain.',
    forms: ['CSA'],
    see: '#/operators?unit=csi-sad',
  },
  {
    term: 'adder tree',
    definition:
      'Layers of adders that sum many numbers, in a time that grows with the logarithm of their count.',
  },
  {
    term: 'Wallace tree',
    definition: 'An adder tree for partial products that uses each full adder as early as possible.',
    see: '#/operators?unit=reduction-wallace-unsigned',
  },
  {
    term: 'Dadda tree',
    definition:
      'An adder tree for partial products that uses each full adder as late as possible, and so needs few half adders.',
    see: '#/operators?unit=reduction-dadda-unsigned',
  },
  {
    term: 'Booth recoding',
    definition:
      'Writing a multiplier in the digits −2 to 2, one for each two bits. That halves the number of partial products.',
    forms: ['Booth encoding', 'Booth digit'],
    see: '#/operators?unit=khan-multiplier-booth',
  },
  {
    term: 'Baugh-Wooley',
    definition:
      'A method of signed multiplication that inverts some partial-product bits and adds a constant, in place of sign extension.',
    see: '#/operators?unit=reduction-dadda-baugh-wooley',
  },
  {
    term: 'multiplicand',
    definition: 'The number that is multiplied. Each partial product is a multiple of it.',
  },
  {
    term: 'multiply-accumulate',
    definition: 'The operation a × b + c, where c is usually a running sum.',
    forms: ['MAC'],
    see: '#/operators?unit=khan-mac',
  },
  { term: 'accumulator', definition: 'A register with an adder, which holds a running sum.' },
  {
    term: 'truncated multiplier',
    definition:
      'A multiplier that builds only the high columns of its partial products. It is smaller, and slightly inexact.',
    forms: ['fixed-width multiplier'],
    see: '#/operators?unit=fixed-width-multiplier',
  },
  {
    term: 'signed-digit',
    definition:
      'With digits that may be negative, such as 1, 0 and −1. We write −1 as T. A number then has several representations.',
    forms: ['signed digit', 'redundant binary'],
    see: '#/operators?unit=borrow-save-adder',
  },
  {
    term: 'borrow-save',
    definition: 'A signed-digit form with the digits 1, 0 and −1, each held in two bits.',
    see: '#/operators?unit=borrow-save-adder',
  },
  {
    term: 'CSD',
    definition:
      'Canonical signed digit: the signed-digit form in which no two non-zero digits are neighbours. No form has fewer non-zero digits.',
    forms: ['canonical signed digit'],
    see: '#/operators?unit=soft-multiplication',
  },
  {
    term: 'Soft SIMD',
    definition: 'SIMD in which software chooses the lane widths, by placing guard bits between the lanes.',
    see: '#/operators?unit=soft-adder',
  },
  {
    term: 'Hard SIMD',
    definition: 'SIMD in which the hardware offers a few fixed lane widths.',
    see: '#/operators?unit=hard-simd-multiplier',
  },
  { term: 'netlist', definition: 'A list of the gates of a circuit, and of the wires between them.' },
  { term: 'gate delay', definition: 'The time that a signal needs to pass one gate.' },
  {
    term: 'critical path',
    definition:
      'The longest chain of gates between ports or registers. It limits the clock rate. In code, it is the longest chain of instructions that each wait for the one before.',
  },
  { term: 'logic depth', definition: 'The number of gates on the critical path.' },
  { term: 'flip-flop', definition: 'A circuit that stores one bit from one clock cycle to the next.' },
  {
    term: 'toggle',
    definition:
      'A change of a gate’s output from 0 to 1, or back. The number of toggles is a measure of dynamic power.',
    forms: ['switching activity'],
  },
  {
    term: 'datapath',
    definition: 'The adders, multipliers, multiplexers and registers that a circuit’s data passes through.',
    see: '#/operators?unit=khan-operator',
  },
  { term: 'opcode', definition: 'The number that tells a circuit which operation to do.' },
  {
    term: 'FPGA',
    definition:
      'Field-programmable gate array: a chip whose logic and wiring are configured after it is made.',
  },
  {
    term: 'DSP block',
    definition: 'A fixed unit of multipliers and adders inside an FPGA, for digital signal processing.',
    see: '#/operators?unit=wang-half-block',
  },
  {
    term: 'FIR filter',
    definition:
      'Finite impulse response filter: each output is a weighted sum of the latest inputs. Each weight is called a tap.',
    see: '#/operators?unit=haynes-filter',
  },
  {
    term: 'Cl',
    definition:
      'In a flexible array block, the configuration bits Cl, Cr, Ct and Cb connect it to its left, right, top and bottom neighbours.',
    forms: ['Ct'],
    see: '#/operators?unit=haynes-fabric',
  },
  {
    term: 'Ma',
    definition:
      'In a flexible array block, the configuration bits Ma and Mb say that it holds the sign bit of a and of b.',
    forms: ['Mb'],
    see: '#/operators?unit=haynes-fabric',
  },
  {
    term: 'CM1',
    definition:
      'CM1 to CM4 are the configuration modes of the fixed-width multiplier: 8 × 8, two 4 × 4, an exact 4 × 4, and two 2 × 2.',
    forms: ['CM2', 'CM3', 'CM4'],
    see: '#/operators?unit=fixed-width-multiplier',
  },
];
