import { layOut } from './layout.ts';
import { BOOL, DOUBLE, FLOAT, integer, type Type } from './types.ts';

/** The typedefs of the usual headers, with the vector types of x86 and NEON. */

const NAMED = new Map<string, Type>();

function add(alias: string, type: Type): void {
  NAMED.set(alias, { ...type, alias });
}

function addVector(name: string, bits: number, lane: Type): Type {
  add(name, { kind: 'vector', name, bits, lane });
  return NAMED.get(name) as Type;
}

function addNeon(family: string, lane: Type & { bits: number }): void {
  add(`${family}${lane.bits}_t`, lane);
  for (const bits of [64, 128]) {
    const stem = `${family}${lane.bits}x${bits / lane.bits}`;
    const of = addVector(`${stem}_t`, bits, lane);
    for (const length of [2, 3, 4]) {
      const layout = layOut([{ name: 'val', type: { kind: 'array', of, length } }]);
      add(`${stem}x${length}_t`, { kind: 'struct', aggregate: { keyword: 'struct', layout } });
    }
  }
}

for (const [family, isSigned] of [
  ['int', true],
  ['uint', false],
] as const) {
  for (const bits of [8, 16, 32, 64]) {
    addNeon(family, integer(bits, isSigned));
    // As Linux names them.
    for (const stem of isSigned ? ['s', '__s'] : ['u', '__u', '__le', '__be'])
      add(`${stem}${bits}`, integer(bits, isSigned));
    add(`${family}_least${bits}_t`, integer(bits, isSigned));
    add(`${family}_fast${bits}_t`, integer(bits === 8 ? 8 : 64, isSigned));
  }
  for (const name of ['ptr', 'max']) add(`${family}${name}_t`, integer(64, isSigned));
  add(`__${family}128_t`, integer(128, isSigned));
}
for (const bits of [8, 16, 64]) addNeon('poly', integer(bits, false));
for (const lane of [FLOAT, DOUBLE]) addNeon('float', lane as Type & { bits: number });
for (const bits of [128, 256, 512]) {
  addVector(`__m${bits}`, bits, FLOAT);
  addVector(`__m${bits}d`, bits, DOUBLE);
  add(`__m${bits}i_u`, addVector(`__m${bits}i`, bits, integer(64, true)));
}
for (const bits of [8, 16, 32, 64]) add(`__mmask${bits}`, integer(bits, false));
addVector('__m64', 64, integer(32, true));
add('poly128_t', integer(128, false));
add('size_t', integer(64, false));
for (const name of ['ssize_t', 'ptrdiff_t', '__int64']) add(name, integer(64, true));
add('bool', BOOL);

export const typeNamed = (name: string) => NAMED.get(name);
