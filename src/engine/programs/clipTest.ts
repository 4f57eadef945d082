/** The triangle clip test on PLX. It leaves the number of its verdict in R1. */

export const VERDICTS = ['accept', 'clip', 'discard'] as const;
const AXES = ['x', 'y', 'z'] as const;
const VERTICES = [1, 2, 3];

export type Vertex = Record<(typeof AXES)[number] | 'w', number>;

export interface Plane {
  axis: (typeof AXES)[number];
  /** The plane is at this multiple of w. */
  side: -1 | 1;
}

export interface ClipLine {
  text: string;
  plane?: Plane;
  /** From 0. */
  vertex?: number;
}

const PLANES = AXES.flatMap((axis): Plane[] => [
  { axis, side: -1 },
  { axis, side: 1 },
]);
/** P1 = 0 and P2 = 1, until a compare finds otherwise. */
const RESET = 'changepr.ld 0,4';

function compares(plane: Plane, below: string, above: string): ClipLine[] {
  const [relation, bound] = plane.side < 0 ? [below, 'n'] : [above, 'w'];
  return VERTICES.map((at) => ({
    text: `cmp.4.${relation}.pw1 ${plane.axis}${at},${bound}${at},P1,P2`,
    plane,
    vertex: at - 1,
  }));
}

export const CLIP_TEST: ClipLine[] = [
  ...VERTICES.map((at) => ({ text: `psubtract.4 n${at},R0,w${at}` })),
  { text: 'loadi R1,2' },
  ...PLANES.flatMap((plane) => [
    { text: RESET, plane },
    ...compares(plane, 'ge', 'le'),
    { text: '(P2) jump done', plane },
  ]),
  { text: RESET },
  ...PLANES.flatMap((plane) => compares(plane, 'lt', 'gt')),
  { text: '(P1) loadi R1,1' },
  { text: '(P2) loadi R1,0' },
  { text: 'done:' },
];

export function clipInputs(vertices: Vertex[]): string[] {
  return vertices.map((vertex, at) =>
    Object.entries(vertex)
      .map(([name, value]) => `${name}${at + 1} = ${value}`)
      .join('; '),
  );
}
