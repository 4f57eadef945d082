import { END, formats, type Lesson } from '../lesson.ts';

const READING = {
  format: 'sensor:4 celsius:s7 battery:5',
  values: 'sensor = 9, celsius = -12, battery = 20',
};
const STRUCT = {
  format: 'struct flags {\n  uint8_t kind : 3;\n  uint32_t length : 12;\n  uint8_t last : 1;\n};',
  values: 'kind = 5, length = 1500, last = 1',
};

export const FORMATS: Lesson = {
  id: 'formats',
  title: 'Packed formats',
  summary: 'Several small numbers share one word. Masks and shifts put them in, and take them out again.',
  parts: [
    {
      title: 'Three numbers in one word',
      text: `A format gives each number a field: some bits of a word that only it uses. This one is RGB565, a colour in 16 bits. Red and blue have 5 bits each, and green has 6.

      A field of n bits holds 2ⁿ different values. Type another value in a field, or flip a bit, and watch the colour.`,
      scene: formats({}, { evidence: 'pack to 0xECC6' }),
    },
    {
      title: 'Mask, shift, or',
      text: `Packing takes three operators for each field. An AND with a mask cuts the value to the field’s width. A shift moves it to its place. An OR joins it to the word.`,
      scene: formats({ view: 'pack' }, { steps: [0, 6], evidence: '0xECC0' }),
      question: {
        ask: 'A signed field of 7 bits gets the value −12. What goes wrong if the mask is left out?',
        choices: [
          'Nothing, since −12 fits',
          'The fields to its left are filled with ones',
          'The value loses its sign',
        ],
        answer: 'The fields to its left are filled with ones',
        why: 'In a register, a negative number has ones in all its upper bits. The mask clears them before they can reach another field.',
        scene: formats(
          { ...READING, view: 'pack' },
          { steps: [3, 4], evidence: 'clears the copies of the sign' },
        ),
      },
    },
    {
      title: 'The bytes in memory',
      text: `Memory holds bytes, so a word must be cut up. A little-endian machine, such as x86, stores the least significant byte first. Network headers are big-endian, and store it last.

      Here green lies in both bytes, and its two parts do not even touch.`,
      scene: formats({ view: 'pack' }, { steps: [9, END], evidence: 'is stored as C6 EC' }),
    },
    {
      title: 'Unpacking a signed field',
      text: `Unpacking shifts a field to the right end, and masks off the rest. This temperature is signed, and its seven bits are now 1110100.`,
      scene: formats({ ...READING, view: 'unpack' }, { steps: [3, 5], evidence: 'every bit but those 7' }),
      question: {
        ask: 'A program stops here, and prints the register. What does it print?',
        choices: ['−12', '−52', '116'],
        answer: '116',
        why: 'The mask has made the upper bits 0, so the number is positive. Sign extension copies the field’s top bit into them, which gives −12.',
        scene: formats({ ...READING, view: 'unpack' }, { steps: [5, 6], evidence: 'would read as 116' }),
      },
    },
    {
      title: 'From 5 bits to 8',
      text: `A screen wants 8 bits for each colour. Putting three zeros under 5 bits turns the brightest red, 31, into 248, so white becomes grey.

      Repeating the top bits in their place gives 255, and still leaves 0 as 0.`,
      scene: formats(
        { view: 'convert', values: 'r = 31, g = 38, b = 6' },
        { steps: [0, 1], evidence: '31 becomes 255' },
      ),
    },
    {
      title: 'Why not use a struct?',
      text: `C has bit fields, but leaves their places to the compiler. These three need 16 bits. Compilers that follow the System V rules, as on Linux, pack them together. Microsoft’s rules start a new unit wherever the type’s size changes.

      So for a file or a network, write the masks and shifts yourself. The Formats page writes them for you.`,
      scene: formats(STRUCT, { evidence: 'System V takes 4 bytes, and Microsoft 12' }),
    },
  ],
  exercises: [
    { kind: 'format', level: 1, seed: 1, text: 'Pack three values by hand.' },
    { kind: 'format', level: 2, seed: 1, text: 'Unpack two bytes. Mind their order, and the sign.' },
  ],
};
