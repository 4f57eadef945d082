import { range } from '../../bits/word.ts';
import { unsigned } from '../../semantics/resizing.ts';
import { counted, quoted } from '../../text/phrases.ts';
import { colourPasses, inEveryByte, type Kernel, plain, type Routine } from '../kernel.ts';
import { ALPHA, type Picture, paintedPicture, readBox, writeBox } from '../picture.ts';

/** Hiding text in the lowest bits, after Hilewitz and Lee (2006). Each eight pixels of a row hold one byte. */

const [PIXELS, LETTER, RESULT, READ_BACK] = [0, 8, 16, 24];

const PACKED: Routine = {
  isa: 'x86',
  lines: [
    `movzx eax,byte [${LETTER}]`,
    'pdep rax,rax,rbx',
    'movq mm1,rax',
    `movq mm0,[${PIXELS}]`,
    'pand mm0,mm7',
    'por mm0,mm1',
    `movq [${RESULT}],mm0`,
    '; Read it back',
    `mov rax,[${RESULT}]`,
    'pext rax,rax,rbx',
    `mov [${READ_BACK}],al`,
  ],
  constants: { rbx: inEveryByte(1, 64), mm7: inEveryByte(0xfe, 64) },
};

const SCALAR = plain([
  `ld.1 letter, ${LETTER}`,
  ...range(8).flatMap((at) => [
    `ld.1 r1, ${PIXELS + at}`,
    `extr r2, letter, ${at}, 1`,
    'dep r1, r2, 0, 1',
    `st.1 r1, ${RESULT + at}`,
  ]),
  '; Read it back',
  ...range(8).flatMap((at) => [`ld.1 r1, ${RESULT + at}`, `dep found, r1, ${at}, 1`]),
  `st.1 found, ${READ_BACK}`,
]);

/** The engine has no TextEncoder, but percent-encoding is UTF-8 too. */
function toUtf8(text: string): number[] {
  const whole = text.replace(/\p{Surrogate}/gu, '\ufffd');
  return Array.from(encodeURIComponent(whole).matchAll(/%(..)|./g), ([plainly, hex]) =>
    hex ? Number.parseInt(hex, 16) : plainly.charCodeAt(0),
  );
}

/** A picture that is too small may cut the last character short. */
function fromUtf8(bytes: number[]): string {
  try {
    return decodeURIComponent(bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''));
  } catch {
    return fromUtf8(bytes.slice(0, -1));
  }
}

function lowestBits({ width, height, data: colours }: Picture): Picture {
  return paintedPicture(width, height, (data, at) => {
    for (let channel = 0; channel < ALPHA; channel++) data[at + channel] = 255 * (colours[at + channel] & 1);
    data[at + ALPHA] = colours[at + ALPHA];
  });
}

export const STEGANOGRAPHY: Kernel = {
  summary:
    'pdep spreads each byte of a message over the lowest bits of eight pixels, again and again. The eye sees no change, and pext reads it back.',
  machines: ['x86'],
  machineNames: { x86: 'x86-64, BMI2' },
  plan({ picture, message }, cache) {
    const source = cache.get(picture);
    const letters = toUtf8(message);
    const across = Math.floor(source.width / 8);
    return {
      before: [
        { title: 'Before', picture: source },
        { title: 'Its lowest bits', picture: cache.derived(source, 'lowest', lowestBits) },
      ],
      width: source.width,
      height: source.height,
      tile: { width: 8, height: 1 },
      passes: colourPasses(source),
      alpha: source,
      inputBytes: LETTER + 1,
      fill(memory, tile, channel) {
        readBox(source, channel, tile, memory, PIXELS);
        // A zero ends each copy of the message, and fills the few pixels left over at the end of a row.
        const isWhole = tile.x / 8 < across;
        memory[LETTER] = (isWhole && letters[(tile.y * across + tile.x / 8) % (letters.length + 1)]) || 0;
      },
      programs: [
        {
          ...PACKED,
          makes: [{ title: 'With the message' }, { title: 'Its lowest bits now' }],
          collect(_, memory, [after, lowest], tile, channels) {
            writeBox(after, channels, tile, memory, RESULT);
            writeBox(
              lowest,
              channels,
              tile,
              range(8).map((at) => 255 * (memory[RESULT + at] & 1)),
            );
          },
        },
      ],
      scalar: SCALAR,
      lanes: unsigned(8),
      remark(run) {
        const held = Math.min(letters.length, across * source.height);
        const found = range(held).map((at) => run(8 * (at % across), Math.floor(at / across))[READ_BACK]);
        const cut =
          held < letters.length
            ? ` This picture holds only ${counted(held, 'byte')} of the ${letters.length}.`
            : '';
        return `Read back: ${quoted(fromUtf8(found), message.length)}${cut}`;
      },
    };
  },
};
