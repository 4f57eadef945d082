import { FORMAT_EXAMPLES } from '../formats/examples.ts';

/** A single word to decode, such as `0xC1480000`, and the formats that a course would ask for. */

const RISCV_TYPES: Record<string, number[]> = {
  R: [0x33, 0x3b],
  I: [0x03, 0x13, 0x1b, 0x67, 0x73],
  S: [0x23],
  B: [0x63],
  U: [0x17, 0x37],
  J: [0x6f],
};

const FLOAT_FORMATS: Record<number, [name: string, format: string]> = {
  16: ['half', 'sign:1 exponent:5 fraction:10'],
  32: ['single', 'sign:1 exponent:8 fraction:23'],
  64: ['double', 'sign:1 exponent:11 fraction:52'],
};

const WORDS_ABOUT_IT = /\b(?:decode|decimal|float\w*|ieee|instruction|risc-?v|rv32i?|precision)\b/i;

function wordIn(text: string): { bytes: string; bits: number; value: bigint } | undefined {
  const binary = text.replace(/^\s*0b|[\s_]/g, '');
  if (/^[01]{16,64}$/.test(binary))
    return { bytes: `0b${binary}`, bits: binary.length, value: BigInt(`0b${binary}`) };
  const [hex, another] = text.match(/\b0x[\da-f]{4,16}\b/gi) ?? [];
  const isAlone = hex === text.trim() || (WORDS_ABOUT_IT.test(text) && !/[;{}=\n]/.test(text.trim()));
  return hex && !another && isAlone
    ? { bytes: hex, bits: 4 * (hex.length - 2), value: BigInt(hex) }
    : undefined;
}

export function decodingsOf(text: string): { label: string; format: string; bytes: string }[] {
  const word = wordIn(text);
  if (!word || !(word.bits in FLOAT_FORMATS)) return [];
  const { bytes, bits, value } = word;
  const [name, format] = FLOAT_FORMATS[bits];
  const float = [{ label: `Decode it as an IEEE 754 ${name}`, format, bytes }];
  const instruction = FORMAT_EXAMPLES['RISC-V instructions']
    .filter(({ title }) => bits === 32 && RISCV_TYPES[title[0]].includes(Number(value & 0x7fn)))
    .map(({ title, format }) => ({
      label: `Decode it as a RISC-V ${title[0]}-type instruction`,
      format,
      bytes,
    }));
  if (/risc-?v|rv32/i.test(text) && instruction.length > 0) return instruction;
  if (/float|ieee|precision/i.test(text)) return float;
  return [
    ...float,
    ...instruction,
    { label: 'Unpack it with a format of my own', format: `word:${bits}`, bytes },
  ];
}
