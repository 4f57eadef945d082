import { PAIRING } from '../../dialects/bsx/pairs.ts';
import { BitloomError } from '../../errors.ts';
import type { Machine } from '../../machine/machine.ts';
import type { Work } from '../../turns.ts';
import { blocksOf, type Line, linesOf, livenessOf } from '../liveness.ts';
import { type Loaded, runThrough } from '../programs.ts';
import { Block } from './block.ts';
import { type Counts, packDynamic, unpackDynamic } from './dynamicRules.ts';
import { packFixed, unpackFixed, useBitFieldDirectly } from './fixedRules.ts';

export const RULE_NAMES = ['', 'fixed unpack', 'fixed pack', 'dynamic unpack', 'dynamic pack'];
const MAX_LINES = 200;
const RULES = [packDynamic, unpackDynamic, unpackFixed, useBitFieldDirectly, packFixed];

export interface Rewrite {
  rule: number;
  why: string;
  before: Line[];
  after: Line[];
}

/** For the passes, which follow values through plain registers and look at every pair of lines. */
export function plainLinesOf({ program }: Loaded): Line[] {
  const paired = program.packets.find(({ statements: [{ instruction }] }) =>
    [...PAIRING, 'ssw', 'sld'].includes(instruction.name),
  );
  if (paired)
    throw new BitloomError('This pass takes code that pairs no registers.', paired.statements[0].place);
  if (program.packets.length > MAX_LINES)
    throw new BitloomError(
      `There are ${program.packets.length} instructions here, past this pass’s limit of ${MAX_LINES}.`,
    );
  return linesOf(program);
}

function* runCounting(loaded: Loaded, lines: Line[]): Work<{ machine: Machine; counts: Counts }> {
  const counts: Counts = new Map();
  const machine = yield* runThrough(loaded, (running) => {
    const { node } = lines[running.next];
    const shifted = node?.name === 'mov' ? node.operands[1] : undefined;
    if (node && shifted?.kind === 'shifted' && typeof shifted.by !== 'number') {
      if (!counts.has(node)) counts.set(node, []);
      counts.get(node)?.push(Number(running.readNamed(shifted.by.name)));
    }
    running.step();
  });
  return { machine, counts };
}

function nextRewrite(lines: Line[], live: readonly string[], counts: Counts): Rewrite | undefined {
  const { after } = livenessOf(lines, live);
  const blocks = blocksOf(lines).map(([from, to]) => ({
    from,
    to,
    block: new Block(
      lines.slice(from, to).flatMap(({ node }) => node ?? []),
      after[to - 1],
    ),
  }));
  for (const apply of RULES) {
    for (const { from, to, block } of blocks) {
      for (const item of block.items) {
        const made = apply(block, item, counts);
        if (!made) continue;
        const fresh = made.nodes.map((node, index) => ({
          node,
          labels: index === 0 ? lines[from].labels : [],
        }));
        return {
          rule: made.rule,
          why: made.why,
          before: lines,
          after: lines.toSpliced(from, to - from, ...fresh),
        };
      }
    }
  }
  return undefined;
}

/** Applies one rule after another, until none fits. `live` are the registers that matter at the end. */
export function* rewrite(
  loaded: Loaded,
  live: readonly string[],
): Work<{ original: Line[]; rewrites: Rewrite[]; machine: Machine }> {
  const original = plainLinesOf(loaded);
  const { machine, counts } = yield* runCounting(loaded, original);
  const rewrites: Rewrite[] = [];
  for (let next = nextRewrite(original, live, counts); next; next = nextRewrite(next.after, live, counts))
    yield { task: 'Rewriting', done: rewrites.push(next), unit: 'rule' };
  return { original, rewrites, machine };
}
