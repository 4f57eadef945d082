import { GAP_START } from '../../engine/assembler/listing/addressSpace.ts';
import { range } from '../../engine/bits/word.ts';
import type { DataFlow } from '../../engine/machine/dataFlow.ts';
import type { Input, MemoryInput } from '../../engine/machine/inputs.ts';
import type { Bytes } from '../../engine/machine/machine.ts';
import { addressName } from '../../engine/machine/memory.ts';
import type { Program } from '../../engine/machine/program.ts';
import { counted } from '../../engine/text/phrases.ts';

/** The arrays of a run: those among its inputs, and those that the listing labels. */

const MAX_LABELS_SHOWN = 16;
/** An access this near after an array has run off its end. One that is below every array is through a null pointer or the like. */
const NEAR_BYTES = 0x100;
const FIRST_ARRAY = 0x1000;

/** The inputs, and as if they were inputs too, the listing's own data. */
export function withLabelledData({ labelledData = [], data }: Program, inputs: Input[]): Input[] {
  const own = labelledData
    .slice(0, MAX_LABELS_SHOWN)
    .map(({ name, address, length, format }): MemoryInput => {
      // Space that is only reserved is most often for words.
      const element =
        format ?? (length % 4 === 0 ? { bits: 32, kind: 'signed' } : { bits: 8, kind: 'unsigned' });
      const start = address - data[0].address;
      return {
        step: 0,
        address,
        owner: name,
        format: element,
        bytes: data[0].bytes.subarray(start, start + length - (length % (element.bits / 8))),
      };
    });
  return [...inputs, ...own];
}

export const elementsAt = (address: number, bits: number, count: number) =>
  range(count).map((index): Bytes => ({ kind: 'bytes', address: address + (index * bits) / 8, width: bits }));

export const arraysAmong = (inputs: readonly Input[]) =>
  inputs.filter((input): input is MemoryInput => 'address' in input && input.owner !== undefined);

function whyStray({ address, width }: Bytes, inputs: readonly Input[]): string | undefined {
  const end = address + width / 8;
  const blocks = inputs.filter((input) => 'address' in input);
  if (
    end > GAP_START ||
    blocks.some((block) => address >= block.address && end <= block.address + block.bytes.length)
  )
    return undefined;
  const near = arraysAmong(inputs).findLast(
    (array) => end > array.address && address < array.address + array.bytes.length + NEAR_BYTES,
  );
  if (near) {
    const count = (8 * near.bytes.length) / (near.format?.bits ?? 8);
    return `outside the array at ${near.owner}, which has ${counted(count, 'element')}`;
  }
  return address < FIRST_ARRAY && !blocks.some((block) => block.address < FIRST_ARRAY)
    ? `at ${addressName(address)}, where no array is`
    : undefined;
}

/** A processor would not stop for it, so it is only pointed out. */
export function firstStrayAccess({ values }: DataFlow, inputs: readonly Input[]): string | undefined {
  for (const { made, step } of values) {
    if (!made) continue;
    const { target, sources } = made.executed;
    for (const place of [...sources, target]) {
      const why = place.kind === 'bytes' && !place.spread ? whyStray(place, inputs) : undefined;
      if (why)
        return `In step ${step}, line ${made.record.packet.statements[0].place.line} ${place === target ? 'writes' : 'reads'} ${why}.`;
    }
  }
  return undefined;
}
