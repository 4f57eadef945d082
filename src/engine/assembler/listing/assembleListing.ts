import { range, toLanes } from '../../bits/word.ts';
import type { Place } from '../../errors.ts';
import { BitloomError, checkChoice } from '../../errors.ts';
import type { Packet } from '../../machine/packet.ts';
import { packetFor } from '../../machine/packet.ts';
import type { Block, Core, LabelledData, Labels, Program, Settings } from '../../machine/program.ts';
import { Registers } from '../../machine/registers.ts';
import { listed, quoted } from '../../text/phrases.ts';
import type { Work } from '../../turns.ts';
import { toEnd } from '../../turns.ts';
import { checkSource, collectingErrors } from '../errors.ts';
import {
  CODE_START,
  DATA_START,
  GAP_START,
  INSTRUCTION_BYTES,
  STACK_END,
  STACK_TOP,
} from './addressSpace.ts';
import type { Layout } from './directives.ts';
import { followDirective } from './directives.ts';
import { asListing } from './disassembly.ts';
import type { InstructionSet, ListingScope } from './instructionSet.ts';
import { Misfit } from './instructionSet.ts';
import type { Item } from './lines.ts';
import { readItems } from './lines.ts';
import type { ListedStatement } from './matching.ts';
import { buildStatement } from './matching.ts';
import { Sections } from './sections.ts';
import type { Site } from './symbols.ts';
import { Symbols } from './symbols.ts';

export interface ListingOptions {
  width?: number;
  /** The label to start at. The default is the first instruction. */
  entry?: string;
  parameters?: Record<string, number | undefined>;
}

export const CORE: Core = {
  id: 'simple',
  name: 'In order',
  summary: 'Every instruction takes one cycle.',
  issue: 1,
  issues: [1],
};

const RUNAWAY = {
  from: GAP_START,
  to: STACK_END,
  message: `The stack has grown past its ${Math.floor((STACK_TOP - STACK_END) / 1024)} KiB, or an address has strayed into the gap below it. Does a function call itself without end?`,
};

function settingsOf(
  set: InstructionSet,
  { width = set.widths[0], parameters = {} }: ListingOptions,
): Settings {
  checkChoice('width', width, set.widths);
  const chosen = Object.entries(set.parameters ?? {}).map(([name, choices]) => {
    const value = parameters[name] ?? choices[0];
    checkChoice(name, value, choices);
    return [name, value];
  });
  return { width, core: CORE, issue: 1, fetch: 1, parameters: Object.fromEntries(chosen) };
}

function at<Result>(place: Place, work: () => Result): Result {
  try {
    return work();
  } catch (thrown) {
    throw thrown instanceof Misfit ? new BitloomError(thrown.message, place) : thrown;
  }
}

interface Placed extends Site {
  statement: ListedStatement;
}

/** The first pass: where everything lies. Returns the instructions in the order of their addresses. */
function* layOut(items: Item[], layout: Layout): Work<{ instructions: Placed[]; dataBytes: number }> {
  const { sections, symbols } = layout;
  const instructions: Placed[] = [];
  yield* collectingErrors([...items.entries()], ([item, found]) =>
    at(found.place, () => {
      if (found.kind === 'label')
        return symbols.addLabel(found.text, { item, here: sections.here(found.text) });
      const { head, operands } = found;
      if (operands[0]?.text.startsWith('='))
        return symbols.addConstant(head.text, operands[0].text.slice(1), { item, here: sections.here() });
      if (head.text.startsWith('.')) return followDirective(head.text.toLowerCase(), operands, item, layout);
      instructions.push({ statement: found, item, here: sections.addInstruction() });
    }),
  );
  const dataBytes = sections.finish();
  return { instructions: instructions.sort((one, other) => one.here.offset - other.here.offset), dataBytes };
}

function* dataOf({ data }: Layout, size: number): Work<Block[]> {
  const bytes = new Uint8Array(size);
  yield* collectingErrors(data, ({ position: { section, offset }, place, bytes: bytesOf }) =>
    at(place, () => bytes.set(bytesOf(), (section.address ?? 0) + offset - DATA_START)),
  );
  return size === 0 ? [] : [{ address: DATA_START, bytes }];
}

/** Each label of data reaches to the next one. A compiler's own labels have no names worth showing. */
function labelledData({ symbols, data, sections }: Layout): LabelledData[] {
  const formats = new Map(
    data.map(({ position: { section, offset }, format }) => [(section.address ?? 0) + offset, format]),
  );
  const labels = symbols
    .labels()
    .filter(([, address]) => address < CODE_START)
    .sort(([, one], [, other]) => one - other);
  return labels.flatMap(([name, address], index) => {
    const end = Math.min(labels[index + 1]?.[1] ?? Infinity, sections.endOfDataAt(address));
    return name.startsWith('.') || end <= address
      ? []
      : { name, address, length: end - address, format: formats.get(address) };
  });
}

export const assembleListing = (source: string, set: InstructionSet, options: ListingOptions = {}): Program =>
  toEnd(assemblingListing(source, set, options));

export function* assemblingListing(
  given: string,
  set: InstructionSet,
  options: ListingOptions,
): Work<Program> {
  checkSource(given);
  const source = asListing(given);
  const settings = settingsOf(set, options);
  const registers = new Registers(set.registerFiles(settings, source), true);
  const syntax = typeof set.syntax === 'function' ? set.syntax(source) : set.syntax;
  const symbols = new Symbols(syntax.hasPrecedenceOfC);
  const layout: Layout = { syntax, sections: new Sections(), symbols, data: [] };
  const { instructions, dataBytes } = yield* layOut(yield* readItems(source, syntax), layout);
  const data = yield* dataOf(layout, dataBytes);

  // Returning to the address after the last instruction ends the run.
  const addressOf = (index: number) => CODE_START + index * INSTRUCTION_BYTES;
  const packetAt = new Map(range(instructions.length + 1).map((index) => [addressOf(index), index]));

  const scopeAt = (site: Site, index: number): ListingScope => ({
    settings,
    address: addressOf(index),
    register: (name) => registers.named(name),
    findRegister: (name) => registers.find(name),
    evaluate: (text) => symbols.evaluate(text, site),
    label(text) {
      const packet = packetAt.get(Number(symbols.evaluate(text, site)));
      if (packet === undefined) throw new Misfit(`${quoted(text)} is not the label of an instruction.`);
      return { name: text, packet };
    },
    operandsAt: (address) =>
      instructions[packetAt.get(address) ?? -1]?.statement.operands.map(({ text }) => text),
  });

  const packets: Packet[] = [];
  yield* collectingErrors([...instructions.entries()], ([index, placed]) => {
    const { text, place } = placed.statement;
    const { form, values, action } = buildStatement(placed.statement, set, syntax, scopeAt(placed, index));
    packets.push(
      packetFor(
        { instruction: form, values, address: index, text: text.replace(/\s+/g, ' '), place },
        action,
      ),
    );
  });

  const codeLabels = symbols.labels().filter(([, address]) => packetAt.has(address));
  const labels: Labels = new Map(
    codeLabels.map(([name, address]) => [name, [packetAt.get(address) as number]]),
  );
  const caller = [BigInt(STACK_TOP), BigInt(addressOf(packets.length))] as const;
  const state = set.callerState(...caller);
  for (const [address, word] of set.callerMemory?.(...caller) ?? [])
    data.push({ address: Number(address), bytes: Uint8Array.from(toLanes(word, settings.width, 8), Number) });
  return {
    byteOrder: 'little',
    ...{ settings, registers, data, packets, packetAt, labels },
    entry: options.entry === undefined ? 0 : entryAt(labels, options.entry),
    startingValues: Object.entries(state).map(([name, value]) => [registers.named(name), value]),
    forbidden: RUNAWAY,
    labelledData: labelledData(layout),
  };
}

export function entryAt(labels: Labels, name: string): number {
  const [entry] = labels.get(name) ?? [];
  if (entry !== undefined) return entry;
  const functions = [...labels.keys()].filter((label) => !label.startsWith('.'));
  const choices = functions.length > 0 ? ` Its labels are ${listed(functions, 8)}.` : '';
  throw new BitloomError(`The listing has no function ${quoted(name)} to start at.${choices}`);
}
