/** The types of an array's elements, and what each operator does to them. */

/** In the order in which a range is fitted to them. */
export const ELEMENTS = {
  uint8: { bytes: 1, min: 0, max: 255 },
  int8: { bytes: 1, min: -128, max: 127 },
  uint16: { bytes: 2, min: 0, max: 65535 },
  int16: { bytes: 2, min: -32768, max: 32767 },
  int32: { bytes: 4, min: -(2 ** 31), max: 2 ** 31 - 1 },
  ieee32: { bytes: 4, min: -3.4e38, max: 3.4e38 },
};
export type Element = keyof typeof ELEMENTS;

const VIEWS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  int32: Int32Array,
  ieee32: Float32Array,
};

export const toBytes = (element: Element, values: readonly number[]) =>
  new Uint8Array(VIEWS[element].from(values).buffer);
export const fromBytes = (element: Element, bytes: Uint8Array): number[] =>
  Array.from(new VIEWS[element](Uint8Array.from(bytes).buffer));

const EXACT: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  AND: (a, b) => a & b,
  OR: (a, b) => a | b,
  XOR: (a, b) => a ^ b,
};

export function operate(operator: string, element: Element, a: number, b: number): number {
  const { bytes, min, max } = ELEMENTS[element];
  if (element === 'ieee32') return Math.fround(EXACT[operator](a, b));
  if (operator.endsWith(':')) return Math.max(min, Math.min(max, EXACT[operator[0]](a, b)));
  const spare = 32 - 8 * bytes;
  const raised = (operator === '*' ? Math.imul(a, b) : EXACT[operator](a, b)) << spare;
  return min < 0 ? raised >> spare : raised >>> spare;
}
