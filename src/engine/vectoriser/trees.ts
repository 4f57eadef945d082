/** The trees that statements become, and that a description's patterns are. */

export interface Type {
  /** Such as `uint8`, or a format such as `word`, which stands for any type of its size. */
  base: string;
  lanes: number;
}

export interface Tree {
  /** An operator, `^` to read, `mem`, `:=`, `const`, `cast`, or with no `args` a name or a number. */
  head: string;
  args: Tree[];
  /** In a statement, what a node yields or holds. In a pattern, only a cast has one. */
  type?: Type;
  /** For a place in memory: what is there. */
  note?: string;
}

const FORMATS: Record<string, number> = {
  octet: 8,
  halfword: 16,
  word: 32,
  doubleword: 64,
  quadword: 128,
};
export const isFormat = (base: string) => Object.hasOwn(FORMATS, base);
export const isTyped = (base: string) => /^(u?int(8|16|32|64)|ieee(32|64))$/.test(base);
export const bitsIn = ({ base, lanes }: Type) =>
  lanes * (isFormat(base) ? FORMATS[base] : Number(/\d+/.exec(base)?.[0]));
export const typeText = ({ base, lanes }: Type) => (lanes > 1 ? `${base} vector(${lanes})` : base);

export const tree = (head: string, args: Tree[] = [], type?: Type): Tree => ({ head, args, type });
export const nodesOf = (root: Tree): Tree[] => [root, ...root.args.flatMap(nodesOf)];

/** In prefix form, as Cockshott (2000) prints it. */
export function treeText({ head, args, type }: Tree): string {
  if (head === ':=') return args.map(treeText).join(' := ');
  if (head === 'const') return args[0].head;
  const inside = args.length > 0 ? `(${args.map(treeText).join(',')})` : '';
  return `${type && (head === 'mem' || args.length === 0) ? `(ref ${typeText(type)})` : ''}${head}${inside}`;
}
