import type { Term } from './term.ts';

export const NETWORK_TERMS: Term[] = [
  {
    term: 'permutation',
    definition:
      'A rearrangement in which each input goes to exactly one output, and each output has exactly one input.',
    see: '#/networks',
    isEveryday: true,
  },
  {
    term: 'mapping',
    definition:
      'A rule that gives each output bit an input bit or a zero. Unlike a permutation, it may repeat or drop bits.',
    see: '#/compiler',
  },
  {
    term: 'gather',
    definition:
      'A way to write a permutation: entry i names the input that output i takes. It is the inverse of a scatter.',
  },
  {
    term: 'scatter',
    definition:
      'A way to write a permutation: entry i names the output that input i goes to. It is the inverse of a gather.',
  },
  {
    term: 'switch',
    definition:
      'A box with two inputs and two outputs, which passes them straight or crossed. Some networks have larger ones.',
    see: '#/networks',
    isEveryday: true,
  },
  {
    term: 'stage',
    definition: 'One column of switches. A message crosses one switch in each stage.',
    see: '#/networks',
    isEveryday: true,
  },
  {
    term: 'multistage interconnection network',
    definition: 'A network of several stages of small switches, with fixed wires between the stages.',
    forms: ['MIN'],
    see: '#/networks',
  },
  {
    term: 'butterfly',
    definition:
      'A network of lg n stages for n inputs. Its stages can swap positions that are n/2 apart, then n/4, and so on down to 1.',
    see: '#/networks?network=butterfly',
  },
  {
    term: 'inverse butterfly',
    definition:
      'A butterfly with its stages in the opposite order, so that the distances grow from 1 to n/2.',
    see: '#/networks?network=inverse-butterfly',
  },
  {
    term: 'Beneš network',
    definition:
      'A butterfly followed by an inverse butterfly. With 2 lg n − 1 stages it can perform every permutation of n inputs.',
    forms: ['Beneš'],
    see: '#/networks',
  },
  {
    term: 'omega network',
    definition:
      'A network of lg n equal stages, each a perfect shuffle followed by a column of switches. It has one path from each input to each output.',
    forms: ['shuffle-exchange network'],
    see: '#/networks?network=omega',
  },
  {
    term: 'baseline network',
    definition:
      'A network whose first stage sends each message to the upper or the lower of two smaller baseline networks.',
    see: '#/networks?network=baseline',
  },
  {
    term: 'Clos network',
    definition: 'A network of three stages of crossbars. Each call chooses one of the middle switches.',
    forms: ['Clos'],
    see: '#/networks?network=clos',
  },
  {
    term: 'crossbar',
    definition:
      'A switch with a crosspoint for every pair of an input and an output, so that it never blocks.',
    see: '#/networks?network=crossbar',
  },
  {
    term: 'bitonic sorter',
    definition:
      'A network of comparators that sorts any input. Sorting messages by their destinations routes them.',
    forms: ['bitonic', 'sorting network'],
    see: '#/networks?network=bitonic',
  },
  {
    term: 'perfect shuffle',
    definition:
      'The permutation that interleaves the two halves, as with a pack of cards. It rotates the digits of each position left by one.',
  },
  {
    term: 'blocking',
    definition:
      'A network is blocking if some requests cannot pass together, because two of them need the same link.',
    see: '#/lessons?lesson=blocking',
  },
  {
    term: 'rearrangeable',
    definition: 'Able to carry any permutation, if the calls that are already connected may be moved.',
    see: '#/lessons?lesson=clos',
  },
  {
    term: 'strictly nonblocking',
    definition: 'Able to connect any free input to any free output, with no need to move other calls.',
    see: '#/lessons?lesson=clos',
  },
  {
    term: 'destination-tag routing',
    definition:
      'Each stage reads one digit of the destination’s number, and sends the message to that output of its switch.',
    forms: ['destination tag'],
    see: '#/lessons?lesson=blocking',
  },
  {
    term: 'XOR tag',
    definition:
      'The exclusive OR of a source and its destination. Each digit tells one stage to go straight or to cross.',
  },
  {
    term: 'looping algorithm',
    definition:
      'The usual way to set a Beneš network. It follows chains of constraints to give each message the upper or the lower half.',
    see: '#/lessons?lesson=benes',
  },
  { term: 'broadcast', definition: 'Sending one input to several outputs.', forms: ['multicast'] },
  { term: 'lg', definition: 'The logarithm to base 2. For example, lg 8 = 3.' },
  {
    term: 'bit reversal',
    definition: 'The permutation that puts the bits of a word in the opposite order.',
    forms: ['reverse bits'],
    see: '#/stepper?sample=c-reverse',
  },
  {
    term: 'delta swap',
    definition:
      'Six operations that swap each bit under a mask with the bit a fixed distance above it. It does the work of one butterfly stage.',
    see: '#/stepper?sample=c-delta-swap',
  },
  {
    term: 'DES',
    definition:
      'The Data Encryption Standard, a cipher of 1977. Its bit permutations are free in hardware and slow in software.',
  },
];
