import { END, type Lesson, networks } from '../lesson.ts';

const omega = (perm: string, more = {}) => ({ network: 'omega', perm, ...more });
const BY_TAG = { mode: 'solve' };
const TWO_PASSES = '(0 6 4 7 3)(1 5)(2)';
const ODD_CYCLE = '0->15, 8->11, 14->10, 6->12, 12->13';

export const BLOCKING: Lesson = {
  id: 'blocking',
  title: 'Blocking and passes',
  summary:
    'Route messages through an omega network, find their conflicts, and send them in the fewest passes.',
  parts: [
    {
      title: 'The omega network',
      text: `This network carries messages from eight sources, on the left, to eight destinations. Each box is a switch, and is set to straight or to cross. The wires are called links. Links and switches are numbered from 0 at the top.

      Before each stage, the links make a perfect shuffle: a link’s number, in binary, is rotated left by one bit. So source \`010\` arrives on link \`100\`, the upper input of switch 2.`,
      scene: networks(omega('2->6'), { steps: [0, 1], evidence: 'Stage 1: switch 2' }),
      question: {
        ask: 'Which switch of stage 1 does source 5, `101`, enter?',
        choices: ['Switch 1', 'Switch 2', 'Switch 3'],
        answer: 'Switch 1',
        why: '`101` rotated left is `011`. The first two bits, `01`, name the switch, and the last bit says that this is its lower input.',
        scene: networks(omega('5->6'), { steps: [0, 1], evidence: 'Stage 1: switch 1' }),
      },
    },
    {
      title: 'The destination is the route',
      text: `A message carries its destination in binary, as a tag. Stage 1 reads the first bit of the tag, stage 2 the second, and stage 3 the third. A 0 takes the switch’s upper output, and a 1 the lower. This is destination-tag routing.

      Here source 5 sends to destination 6, \`110\`: lower, lower, upper. The sentence under the picture numbers the bits from the right, so the first is number 2.`,
      scene: networks(omega('5->6', BY_TAG), { steps: [0, END], evidence: 'stands at its destination' }),
      question: {
        ask: 'Which outputs does a message take from source 0 to destination 6?',
        choices: ['Upper, upper, upper', 'Upper, lower, lower', 'Lower, lower, upper'],
        answer: 'Lower, lower, upper',
        why: 'The source does not matter. Each shuffle moves one bit of the source to the last place, and the switch replaces it with a bit of the tag. After three stages, only the tag is left.',
        scene: networks(omega('0->6', BY_TAG), { steps: [0, END], evidence: 'stands at its destination' }),
      },
    },
    {
      title: 'One path for each pair',
      text: `Three choices of output give eight paths from a source, and there are eight destinations. So each destination is reached by exactly one path.

      You can write that path down without the picture. Write the source and then the destination: \`000110\` for 0→6. The link after stage k is the three bits that follow the first k: \`001\`, then \`011\`, then \`110\`.`,
      scene: networks(omega('0->6'), { steps: [0, END] }),
      question: {
        ask: 'Which link does 3→4, `011100`, take after stage 2?',
        choices: ['`100`', '`110`', '`111`'],
        answer: '`110`',
        why: 'Leave out the first two bits, and take the next three. Link `110` is the upper output of switch 3.',
        scene: networks(omega('3->4'), {
          steps: [0, 2],
          evidence: 'switch 3 is set to cross, so 3→4 leaves by the upper output',
        }),
      },
    },
    {
      title: 'Two messages, one link',
      text: `A source and its destination make a request. A link carries one message at a time, so two requests conflict if they need the same link. They may share a switch, if they leave it by different outputs.

      The request 0→6 takes links \`001\`, \`011\` and \`110\`.`,
      scene: networks(omega('0->6'), { steps: [END, END] }),
      question: {
        ask: 'Can 4→7, `100111`, be sent at the same time?',
        choices: ['Yes, since its destination is different', 'Yes, by another path', 'No'],
        answer: 'No',
        why: 'It needs links `001`, `011` and `111`. The first two are taken, and it has no other path. A network is called blocking if this can happen to requests with different sources and different destinations.',
        scene: networks(omega('0->6, 4->7'), {
          steps: [0, 1],
          evidence: 'need the lower output of switch 0',
        }),
      },
    },
    {
      title: 'Idle ports stay idle',
      text: `A problem asks whether 0→7 and 6→4 can be sent together. It is tempting to complete them to a permutation: add 7→0 and 4→6, and let every other port send to itself.

      That permutation is shown here, and it is blocked.`,
      scene: networks(omega('(0 7)(4 6)(1)(2)(3)(5)'), { evidence: 'Blocked at 4 links' }),
      question: {
        ask: 'What does this tell you about 0→7 and 6→4 alone?',
        choices: ['They are blocked too', 'Nothing'],
        answer: 'Nothing',
        why: 'Each of those conflicts involves a request that we added. The two real requests meet in stage 2, but leave by different outputs. An idle port needs no link, so never fill one in.',
        scene: networks(omega('0->7, 6->4'), { steps: [0, END], evidence: '6→4 leaves by the upper output' }),
      },
    },
    {
      title: 'How many permutations pass?',
      text: `Some permutations have no conflict. In this one, every switch gets one message for its upper output and one for its lower.

      The network has 12 switches with two settings each, and eight ports have 8! = 40,320 permutations.`,
      scene: networks(omega('(0 7 6 4 2)(1 3)(5)'), { steps: [0, END], evidence: '1110' }),
      question: {
        ask: 'How many of those permutations have no conflict?',
        choices: ['24', '4,096', '20,160'],
        answer: '4,096',
        why: 'There are 2¹² = 4,096 settings. No two give the same permutation, since each pair has only one path. The other 36,224 permutations are blocked, like this one.',
        scene: networks(omega(TWO_PASSES), { evidence: 'Blocked at 4 links' }),
      },
    },
    {
      title: 'Send them in passes',
      text: `Blocked requests can take turns. Each turn is a pass, and has no conflict.

      Draw a dot for each source, and join two dots if their requests conflict. This is the conflict graph. Here it joins 0 to 4, 3 to 7, and 3 to 5. Now colour the dots so that joined dots differ. Each colour is a pass.`,
      scene: networks(omega(TWO_PASSES), { steps: [0, END], evidence: 'Blocked at 4 links' }),
      question: {
        ask: 'Which two sources can wait for pass 2, so that all the others go in pass 1?',
        choices: ['0 and 4', '3 and 4', '4 and 7'],
        answer: '3 and 4',
        why: 'Every joined pair has either 3 or 4 in it, and those two are not joined to each other. Choose Pass 1 above the picture to see the other six. On eight ports, two passes are enough for every permutation.',
        scene: networks(omega(TWO_PASSES, { pass: 2 }), { steps: [0, END], evidence: '3→0 leaves by' }),
      },
    },
    {
      title: 'The busiest link is a lower bound',
      text: `If k requests need one link, they take at least k passes.

      Here are five requests on 16 ports. No link is needed by more than two of them. Source 0 conflicts with 8, 8 with 14, 14 with 6, 6 with 12, and 12 with 0.`,
      // Any other mode would state the number of passes above the picture.
      scene: networks(omega(ODD_CYCLE, { mode: 'hand' })),
      question: {
        ask: 'How many passes do these five requests need?',
        choices: ['2', '3', '5'],
        answer: '3',
        why: 'The conflict graph is a cycle of five. With two colours, the dots must alternate, and the fifth then has the colour of the first. So the busiest link gives only a lower bound. The colouring gives the answer.',
        scene: networks(omega(ODD_CYCLE), { steps: [0, END], evidence: '3 passes, which is the fewest' }),
      },
    },
    {
      title: 'A faulty switch',
      text: `One path for each pair has another cost. Here switch 1 of stage 2 is faulty, and no message can go through it. The request 0→1 does not need it.

      There are 8 × 8 = 64 pairs of a source and a destination.`,
      scene: networks(omega('0->1', { faults: '2.1' }), { steps: [0, END], evidence: 'faulty' }),
      question: {
        ask: 'How many of the 64 pairs are cut off?',
        choices: ['4', '16', '32'],
        answer: '16',
        why: 'Four sources can reach that switch: 0, 2, 4 and 6. It leads to four destinations, 4 to 7. More passes do not help those 16 pairs. They need a second path, and the Clos network of the next lesson has several.',
        scene: networks(omega('0->1, 2->6', { faults: '2.1' }), {
          steps: [0, END],
          evidence: '2→6 is cut off',
        }),
      },
    },
  ],
  exercises: [
    {
      kind: 'conflict',
      level: 2,
      seed: 1,
      text: 'Follow each message by its tag, until two need the same output of a switch.',
    },
    {
      kind: 'passes',
      level: 1,
      seed: 1,
      text: 'Write down the links of each request, draw the conflict graph, and colour it. Any split into the fewest passes counts.',
    },
    {
      kind: 'passes',
      level: 3,
      seed: 1,
      text: 'On 16 ports, a link has four bits. Do not trust the busiest link to tell you the number of passes.',
    },
  ],
};
