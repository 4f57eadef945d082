import { range } from '../bits/word.ts';
import type { Register } from '../machine/operation.ts';
import { machineFor } from './run.ts';
import { type Bounds, type IdiomId, idiomById, idiomVariant, MIN_HALFWORD } from './saturation.ts';

export const INPUTS = 65536;

export function listingOf(id: IdiomId, isPrinted: boolean) {
  const idiom = idiomById(id);
  return (isPrinted && idiom.printed) || idiom;
}

/** Runs the listing on every 16-bit input, four at a time, and keeps what each instruction gives. */
export function sweepIdiom(
  id: IdiomId,
  bounds: Bounds,
  isPrinted: boolean,
): { results: Int16Array[]; wrong: [number, number][] } {
  const machine = machineFor('max2', idiomVariant('', listingOf(id, isPrinted), [0], bounds));
  const { program } = machine;
  const ra = program.registers.named('ra');
  const everyInput = new BigUint64Array(
    Int16Array.from(range(INPUTS), (index) => MIN_HALFWORD + index).buffer,
  );
  const words = program.packets.map(() => new BigUint64Array(everyInput.length));
  everyInput.forEach((word, index) => {
    machine.next = 0;
    machine.write(ra, word);
    program.packets.forEach(({ assignments }, step) => {
      machine.step();
      words[step][index] = machine.read(assignments[0].target as Register);
    });
  });

  const results = words.map(({ buffer }) => new Int16Array(buffer));
  const { ideal } = idiomById(id);
  const wrong: [number, number][] = [];
  results[results.length - 1].forEach((output, index) => {
    const input = MIN_HALFWORD + index;
    // 32768, the size of −32768, is right if the lane is read as unsigned.
    if (((output - ideal(input, bounds)) & 0xffff) === 0) return;
    const last = wrong.at(-1);
    if (last?.[1] === input - 1) last[1] = input;
    else wrong.push([input, input]);
  });
  return { results, wrong };
}
