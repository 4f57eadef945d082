import { END, type Lesson, media, vectoriser } from '../lesson.ts';

const FINISHED: [number, number] = [END, END];
const ONE_BLOCK = { panel: 'cache', scan: 'block', blocks: 45 };
const MACROBLOCK = { panel: 'stream', perRow: 16, length: 256 };

export const STREAMS: Lesson = {
  id: 'streams',
  title: 'From subwords to vectors and streams',
  summary: 'Once the arithmetic is packed, the time goes on everything else.',
  parts: [
    {
      title: 'A vectorising compiler',
      text: `A register holds eight pixels, and an array holds thousands. Cockshott (2000) lets a program add whole arrays. The compiler cuts them into sections that fit, and looks in a description of the machine for instructions that match.`,
      scene: vectoriser({}, { steps: [0, END], panels: ['The tree', 'The code'] }),
    },
    {
      title: 'The overhead of a loop',
      text: `Three listings find how much two blocks of 16 × 16 differ. The one on the right takes a pixel at a time. The one in the middle has \`v-sad\`, which takes eight.`,
      scene: media({ panel: 'race' }, { steps: [0, 20] }),
      question: {
        ask: 'The scalar listing runs 1,608 instructions. How many does the one with eight lanes run?',
        choices: ['32', 'About 200', 'About 300'],
        answer: 'About 300',
        why: 'Only 32 of its 309 subtract pixels. The others load, align, step pointers and loop. Wider lanes would not remove those.',
        scene: media({ panel: 'race' }, { steps: [20, END], evidence: 'finished in 309 cycles' }),
      },
    },
    {
      title: 'A vector of words',
      text: `El-Mahdy and Watson (2001) put eight words in a register, and let the load find their addresses. \`Xm\` words make a row, and rows lie \`Ystride\` bytes apart. Drag the yellow base.`,
      scene: media({ panel: 'access' }, { steps: [0, END], evidence: '8 words took 8 cycles' }),
      question: {
        ask: 'A macroblock is 16 pixels wide. How many of its rows can one load take?',
        choices: ['One', 'Two', 'Eight'],
        answer: 'Two',
        why: 'A row is four words. The base then moves down two rows by itself, so the loop needs no address arithmetic.',
        scene: media({ panel: 'access', xm: 4 }, { steps: [0, END], evidence: 'moved on by 64' }),
      },
    },
    {
      title: 'Prefetching down the image',
      text: `Each row of a block lies in another line of the cache, so each row misses. But the load has said how far apart the rows are. On a miss, this cache fetches \`b\` more lines down the image. Here \`b\` is 3.`,
      scene: media(ONE_BLOCK, { steps: [0, END], evidence: 'has 4 misses, against 16' }),
      question: {
        ask: 'Rows 4,096 bytes apart all fall in one set, of four lines. What does b = 7 then do to the 16 misses?',
        choices: ['Leaves 2', 'Leaves 16', 'Makes them 64'],
        answer: 'Makes them 64',
        why: 'The lines that it fetches evict the very line that missed, so every word misses again.',
        scene: media({ ...ONE_BLOCK, blocks: 256, depth: 7 }, { steps: [0, END], evidence: 'has 64 misses' }),
      },
    },
    {
      title: 'No registers at all',
      text: `Vassiliadis, Juurlink and Hakkennes (2000) go further. One instruction is told the shape of the whole block, and works through memory a section at a time. It fetches the next section while it sums this one.`,
      scene: media(MACROBLOCK, { steps: [0, END], evidence: 'of 50 cycles' }),
      question: {
        ask: 'A fetch takes 2 cycles, and the SAD unit 3. What does a fetch of 1 cycle save, over all 16 sections?',
        choices: ['1 cycle', '16 cycles', '25 cycles'],
        answer: '1 cycle',
        why: 'Every fetch but the first was already hidden. Raise the fetch time above 3, and memory limits the speed.',
        scene: media({ ...MACROBLOCK, read: 1 }, { steps: FINISHED, evidence: 'of 49 cycles' }),
      },
    },
    {
      title: 'Instructions with more operands',
      text: `Other designs keep their registers, and drop the rule of two sources and one result. The TM3270 joins two slots to read four sources. The SPU’s butterfly, shown here, writes both of its rows.`,
      scene: media({ panel: 'transpose' }, { steps: [0, 12] }),
      question: {
        ask: 'A stream does the SAD in six instructions. Is it the best at transposing halfwords too?',
        choices: ['Yes', 'No, it is as slow as scalar code'],
        answer: 'No, it is as slow as scalar code',
        why: 'A complex instruction does only its own job, where mixes and butterflies serve many. Click any bar to step through its program.',
        scene: media({ panel: 'chart' }, { evidence: 'down to 6' }),
      },
    },
  ],
  exercises: [
    { kind: 'predict', level: 2, seed: 12, text: 'Every one of these machines still works lane by lane.' },
    { kind: 'program', level: 2, seed: 12, text: 'And moving lanes is still what costs.' },
  ],
};
