import type { BitName } from '../../figures/instruction/data.ts';

/**
 * A traced bit as links hold it. `r1:3@2` is bit 3 of r1 after step 2, and `[256/128]:3@2` is bit 3 of the 128 bits at
 * address 256. For bytes that do not lie together, their distances from the address follow another slash.
 */
const TRACED_BIT = /^(?:([\w.$#-]+)|\[(\d{1,8})\/(\d{1,4})(?:\/(-?\d+(?:,-?\d+)*))?\]):(\d{1,4})@(\d{1,8})$/;

export function tracedText({ place, bit, step }: BitName): string {
  if ('register' in place) return `${place.register}:${bit}@${step}`;
  const { address, width, spread } = place;
  return `[${address}/${width}${spread ? `/${spread}` : ''}]:${bit}@${step}`;
}

export function tracedBitIn(text: string): BitName | undefined {
  const match = TRACED_BIT.exec(text);
  if (!match) return undefined;
  const [, register, address, width, spread, bit, step] = match;
  const bytes = { address: Number(address), width: Number(width), spread: spread?.split(',').map(Number) };
  return { place: register ? { register } : bytes, bit: Number(bit), step: Number(step) };
}
