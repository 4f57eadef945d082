import { BitloomError } from '../errors.ts';
import { MEMORY_BYTES } from '../limits.ts';
import { counted } from '../text/phrases.ts';

const FIRST_SIZE = 4096;

export function addressName(address: number): string {
  return `${address < 0 ? '−' : ''}0x${Math.abs(address).toString(16).toUpperCase()}`;
}

/** Why these bytes cannot be reached, or undefined if they can. */
export function outsideMemory(address: number, length: number): string | undefined {
  const isInside = Number.isInteger(address) && Number.isInteger(length) && address >= 0 && length >= 0;
  if (isInside && address + length <= MEMORY_BYTES) return undefined;
  const where = Number.isSafeInteger(address) ? addressName(address) : 'that address';
  return `${counted(length, 'byte')} at ${where} would lie outside the 16 MiB of memory.`;
}

/**
 * Bytes that start at zero, and take room only as far as they are used.
 *
 * With a journal, each change is kept as a pair: a 32-bit word's index, and the bits that flipped in it.
 * Flipping them again undoes or redoes it, so memory can be wound to any earlier or later moment.
 */
export class Memory {
  private bytes = new Uint8Array(FIRST_SIZE);
  private words = new Int32Array(this.bytes.buffer);
  private view = new DataView(this.bytes.buffer);
  private journal?: Int32Array;
  private readonly isLittleEndian: boolean;
  /** How much of the journal is applied. */
  moment = 0;

  constructor(byteOrder: 'little' | 'big') {
    this.isLittleEndian = byteOrder === 'little';
  }

  startJournal(): void {
    this.journal = new Int32Array(FIRST_SIZE);
  }

  private reach(address: number, length: number): void {
    if (address >= 0 && length >= 0 && address + length <= this.bytes.length) return;
    const validationError = outsideMemory(address, length);
    if (validationError) throw new BitloomError(validationError);
    const grown = new Uint8Array(2 ** Math.ceil(Math.log2(address + length)));
    grown.set(this.bytes);
    this.bytes = grown;
    this.words = new Int32Array(grown.buffer);
    this.view = new DataView(grown.buffer);
  }

  /** The address of the byte that holds bits `8 * index` upward of a word. */
  byteAddress(address: number, length: number, index: number): number {
    return address + (this.isLittleEndian ? index : length - 1 - index);
  }

  /** The first bytes themselves, for a caller that fills and reads them again and again. Changes are not journalled. */
  get start(): Uint8Array {
    return this.bytes.subarray(0, FIRST_SIZE);
  }

  readBytes(address: number, length: number): Uint8Array {
    this.reach(address, length);
    return this.bytes.slice(address, address + length);
  }

  read(address: number, length: number): bigint {
    this.reach(address, length);
    if (length === 8) return this.view.getBigUint64(address, this.isLittleEndian);
    let value = 0n;
    if (this.isLittleEndian && length % 8 === 0) {
      for (let at = address + length - 8; at >= address; at -= 8)
        value = (value << 64n) | this.view.getBigUint64(at, true);
      return value;
    }
    for (let index = length - 1; index >= 0; index--) {
      value = (value << 8n) | BigInt(this.bytes[this.byteAddress(address, length, index)]);
    }
    return value;
  }

  /** The bytes at these distances from an address, the first as the leftmost. */
  gather(address: number, spread: readonly number[]): bigint {
    const digits = spread.map((distance) =>
      this.read(address + distance, 1)
        .toString(16)
        .padStart(2, '0'),
    );
    return BigInt(`0x${digits.join('')}`);
  }

  /** The bytes are written from the left, so of two at one address the later stays. */
  scatter(address: number, spread: readonly number[], value: bigint): void {
    const digits = value.toString(16).padStart(2 * spread.length, '0');
    for (const [index, distance] of spread.entries())
      this.writeBytes(address + distance, [Number.parseInt(digits.slice(2 * index, 2 * index + 2), 16)]);
  }

  writeBytes(address: number, bytes: ArrayLike<number>): void {
    const entry = this.beforeChange(address, bytes.length);
    this.bytes.set(bytes, address);
    this.afterChange(entry);
  }

  write(address: number, length: number, value: bigint): void {
    const entry = this.beforeChange(address, length);
    if (length === 8) this.view.setBigUint64(address, value, this.isLittleEndian);
    else if (this.isLittleEndian && length % 8 === 0) {
      for (let at = 0; at < length; at += 8)
        this.view.setBigUint64(address + at, value >> BigInt(8 * at), true);
    } else {
      for (let index = 0; index < length; index++) {
        this.bytes[this.byteAddress(address, length, index)] = Number((value >> BigInt(8 * index)) & 0xffn);
      }
    }
    this.afterChange(entry);
  }

  /** Journals the old words, and returns where their entries start. */
  private beforeChange(address: number, length: number): number {
    this.reach(address, length);
    const start = this.moment;
    if (!this.journal) return start;
    if (start + length + 4 > this.journal.length) {
      const grown = new Int32Array(2 * (start + length + 4));
      grown.set(this.journal);
      this.journal = grown;
    }
    for (let word = address >> 2; word <= (address + length - 1) >> 2; word++) {
      this.journal[this.moment++] = word;
      this.journal[this.moment++] = this.words[word];
    }
    return start;
  }

  private afterChange(start: number): void {
    const { journal, words } = this;
    if (!journal) return;
    for (let entry = start; entry < this.moment; entry += 2) journal[entry + 1] ^= words[journal[entry]];
  }

  windTo(moment: number): void {
    const { journal, words } = this;
    if (!journal) return;
    const end = Math.max(moment, this.moment);
    for (let entry = Math.min(moment, this.moment); entry < end; entry += 2)
      words[journal[entry]] ^= journal[entry + 1];
    this.moment = moment;
  }
}
