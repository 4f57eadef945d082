import { ones, onesIn, rotateLeft } from '../bits/word.ts';
import type { Operation } from '../machine/operation.ts';
import type { MaskOperation } from '../networks/maskOperations.ts';
import { counted } from '../text/phrases.ts';

/** The operations that move the bits under a mask's ones. */

function extract(value: bigint, mask: bigint): bigint {
  return onesIn(mask).reduceRight(
    (packed, position) => (packed << 1n) | ((value >> BigInt(position)) & 1n),
    0n,
  );
}

function deposit(value: bigint, mask: bigint): bigint {
  return onesIn(mask).reduce(
    (spread, position, index) => spread | (((value >> BigInt(index)) & 1n) << BigInt(position)),
    0n,
  );
}

export function masked(operation: MaskOperation, width: number, rotation = 0): Operation {
  const computes: Record<MaskOperation, Operation['compute']> = {
    pex: extract,
    pdep: deposit,
    grp: (value, mask) =>
      extract(value, mask) | (extract(value, mask ^ ones(width)) << BigInt(onesIn(mask).length)),
    'bex-rot': (value, mask) => rotateLeft(extract(value, mask), rotation, width),
  };
  const describe: Operation['describe'] = (data, mask) => {
    const bits = counted(onesIn(mask.value).length, 'bit');
    if (operation === 'pdep') return `spreads the low ${bits} of ${data.name} to the ones of ${mask.name}`;
    const packs = `packs the ${bits} of ${data.name} under the ones of ${mask.name} to the right`;
    if (operation === 'grp') return `${packs}, and the rest to the left`;
    return operation === 'pex' ? packs : `${packs}, and rotates them left by ${rotation}`;
  };
  return {
    compute: computes[operation],
    describe,
    flow: 'move',
    controls: [1],
    network: (_, mask) => ({ mask, operation, rotation }),
  };
}
