import { PictureCache } from '../../images/cache.ts';
import type { Kernel, Plan, Routine } from '../../images/kernel.ts';
import type { KernelSetup, MachineId } from '../../images/options.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Work } from '../../turns.ts';
import { programOf, ran } from './measuring.ts';

/** The picture kernels' programs, run on one tile of an experiment's own. */

export const KEY_COLOUR = [0x22, 0xb1, 0x4c];

const SETUP: Omit<KernelSetup, 'machine'> = {
  kernel: 'brighten',
  picture: 'chart',
  second: 'chart',
  brightness: 0,
  key: KEY_COLOUR.map((byte) => byte.toString(16)).join(''),
  tolerance: 0,
  noise: 0,
  specks: '',
  dx: 0,
  dy: 0,
  message: '',
};
const pictures = new PictureCache();

export const planOf = (kernel: Kernel, machine: MachineId): Plan =>
  kernel.plan({ ...SETUP, machine }, pictures);

/** `bytes` are the memory from address 0. */
export function ranOn(name: string, { isa, lines, constants }: Routine, bytes: Uint8Array): Work<Machine> {
  return ran(name, isa, programOf(lines, constants, [{ address: 0, bytes }]));
}
