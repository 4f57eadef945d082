import { type Block, type Circuit, INPUT, type Net } from './circuit.ts';

/** Links name a block by the names that lead to it, and a gate by its block and its place there. */

const namesByBlock = new WeakMap<Block, string[]>();

/** A name for each child that no other has. */
export function childNames(block: Block): string[] {
  const known = namesByBlock.get(block);
  if (known) return known;
  const seen = new Map<string, number>();
  const names = block.children.map(({ name, column }) => {
    const plain = column === undefined || /\d/.test(name) ? name : `${name} ${column}`;
    seen.set(plain, (seen.get(plain) ?? 0) + 1);
    return seen.get(plain) === 1 ? plain : `${plain} (${seen.get(plain)})`;
  });
  namesByBlock.set(block, names);
  return names;
}

/** The blocks from the top down, as far as the path leads. */
export function blocksAlong({ top }: Circuit, path: string): Block[] {
  const blocks = [top];
  for (const name of path.split('/').filter(Boolean)) {
    const parent = blocks[blocks.length - 1];
    const child = parent.children[childNames(parent).indexOf(name)];
    if (!child) break;
    blocks.push(child);
  }
  return blocks;
}

export function pathOf(blocks: readonly Block[]): string {
  return blocks
    .slice(1)
    .map((block, depth) => childNames(blocks[depth])[blocks[depth].children.indexOf(block)])
    .join('/');
}

export function addressOf({ named }: Circuit, blocks: readonly Block[], net: Net): string {
  return (
    named.find((gate) => gate.net === net)?.name ??
    `${pathOf(blocks)}#${net - blocks[blocks.length - 1].from}`
  );
}

export function gateAt(circuit: Circuit, address: string): Net | undefined {
  const [, path, place] = /^(.*)#(\d+)$/.exec(address) ?? [];
  if (place === undefined) return circuit.named.find(({ name }) => name === address)?.net;
  const blocks = blocksAlong(circuit, path);
  const { from, to } = blocks[blocks.length - 1];
  const net = from + Number(place);
  return pathOf(blocks) === path && net < to && circuit.kinds[net] > INPUT ? net : undefined;
}
