import { FLAGS } from '../../dialects/bsx/flags.ts';
import { writtenBy } from '../../dialects/bsx/nodes.ts';
import { BitloomError } from '../../errors.ts';
import { Machine } from '../../machine/machine.ts';
import { type Address, placesIn } from '../../machine/operation.ts';
import { neverEnds, runProgress } from '../../machine/running.ts';
import { isReportDue, type Work } from '../../turns.ts';
import { linesOf } from '../liveness.ts';
import type { Loaded } from '../programs.ts';
import { PACKET_WORDS } from './packets.ts';

export type CacheKind = 'none' | 'selective' | 'polluted' | 'reuse';

const MEMORY_LATENCY = 30;
/** Each packet has a buffer of its own from here on, whose address the handler finds in r8. */
const BUFFERS = 0x80_0000;
const BUFFER_BYTES = 4 * PACKET_WORDS;
const MAX_STEPS_FOR_ALL = 500_000;

export interface PacketResult {
  key: string;
  /** For each instruction, the cycles that it stalls its thread for: 0 if it makes no access. */
  waits: number[];
  isReused: boolean;
  /** Its buffer, when the handler has finished. */
  output: string;
}

export interface HandlerRun {
  packets: PacketResult[];
  lookups: number;
  hits: number;
  /** By kind of access: the instructions that make one, and how often they ran. */
  accesses: Record<'streaming' | 'utility', { sites: Set<number>; count: number }>;
}

function labelIn({ program }: Loaded, name: string): number {
  const [address] = program.labels.get(name) ?? [];
  if (address === undefined)
    throw new BitloomError(`A handler needs the labels pre, proc and post, and this one has no ${name}.`);
  return address;
}

/** Runs the handler on each packet in turn, which settles every hit. `masks` pick the key from the packet's loads in `pre`. */
export function* runHandler(
  loaded: Loaded,
  stream: readonly bigint[][],
  masks: readonly bigint[],
  cache: CacheKind,
  lines: number,
): Work<HandlerRun> {
  const { program } = loaded;
  const [pre, proc, post] = ['pre', 'proc', 'post'].map((name) => labelIn(loaded, name));
  if (pre > proc || proc > post) throw new BitloomError('The labels must come in the order pre, proc, post.');
  const results = [
    FLAGS,
    ...linesOf(program)
      .slice(proc, post)
      .flatMap(({ node }) => (node ? writtenBy(node) : [])),
  ].map((name) => program.registers.named(name).index);
  const places = program.packets.map((packet) =>
    placesIn(packet).find((place): place is Address => place.kind === 'memory'),
  );
  const machine = new Machine(program, loaded.inputs);
  const starting = [...machine.registers];
  const handlerRun: HandlerRun = {
    packets: [],
    lookups: 0,
    hits: 0,
    accesses: { streaming: { sites: new Set(), count: 0 }, utility: { sites: new Set(), count: 0 } },
  };
  const tags = new Map<number, string | number>();
  const remembered = new Map<number, bigint[]>();
  function isHit(line: number, tag: string | number): boolean {
    const found = tags.get(line) === tag;
    handlerRun.lookups++;
    handlerRun.hits += Number(found);
    tags.set(line, tag);
    return found;
  }

  /** Returns how long it stalls its thread. */
  function step(fields: bigint[]): number {
    const [site, place] = [machine.next, places[machine.next]];
    if (machine.steps >= MAX_STEPS_FOR_ALL) throw neverEnds(machine, MAX_STEPS_FOR_ALL);
    if (!place || machine.skips(program.packets[site])) {
      machine.step();
      return 0;
    }
    const [address, isLoad] = [
      machine.addressOf(place),
      program.packets[site].assignments[0].target !== place,
    ];
    const isStreaming = address >= BUFFERS;
    const kind = handlerRun.accesses[isStreaming ? 'streaming' : 'utility'];
    kind.sites.add(site);
    kind.count++;
    if (isLoad && isStreaming && site >= pre && site < proc)
      fields.push(machine.read(place) & (masks[fields.length] ?? -1n));
    machine.step();
    const isCached = isLoad && (cache === 'polluted' || (cache === 'selective' && !isStreaming));
    return isCached && isHit((address >> 2) % lines, address >> 2) ? 1 : MEMORY_LATENCY;
  }

  for (const [index, words] of stream.entries()) {
    const buffer = BUFFERS + index * BUFFER_BYTES;
    for (const [word, value] of words.entries()) machine.memory.write(buffer + 4 * word, 4, value);
    machine.registers = starting.with(8, BigInt(buffer));
    machine.next = 0;
    const [fields, waits]: [bigint[], number[]] = [[], []];
    let [line, isReused, isFilling] = [-1, false, false];
    const keyOf = () => fields.map((value) => `0x${value.toString(16).toUpperCase()}`).join(' ');
    for (;;) {
      if (cache === 'reuse' && machine.next === proc && line < 0) {
        line =
          Number(
            fields.reduce(
              (folded, value) => folded ^ value ^ (value >> 8n) ^ (value >> 16n) ^ (value >> 24n),
              0n,
            ) & 0xffn,
          ) % lines;
        isReused = isHit(line, keyOf());
        isFilling = !isReused;
        for (const [place, value] of isReused ? (remembered.get(line) ?? []).entries() : [])
          machine.registers[results[place]] = value;
        if (isReused) machine.next = post;
      }
      if (isFilling && machine.next === post) {
        remembered.set(
          line,
          results.map((register) => machine.registers[register]),
        );
        isFilling = false;
      }
      if (machine.isHalted) break;
      if (isReportDue(machine.steps)) yield runProgress(machine);
      waits.push(step(fields));
    }
    // A packet that never reached post leaves nothing to reuse.
    if (isFilling) tags.delete(line);
    handlerRun.packets.push({
      key: keyOf(),
      waits,
      isReused,
      output: machine.memory.readBytes(buffer, BUFFER_BYTES).join(),
    });
  }
  return handlerRun;
}
