import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../../../src/engine/assembler/assemble.ts';
import { exampleSource, syntaxOf } from '../../../../src/engine/assembler/forms.ts';
import { DIALECTS } from '../../../../src/engine/dialects/dialects.ts';
import { History } from '../../../../src/engine/machine/history.ts';
import { addressRegisters, placesIn } from '../../../../src/engine/machine/operation.ts';
import { controlFeedsOf, feedsOf, movesOf } from '../../../../src/engine/machine/provenance.ts';
import { SAMPLES } from '../../../../src/engine/samples/samples.ts';
import { seededBytes } from '../../../support/reference.ts';
import { openSession } from '../../../support/session.ts';

/** Walks the dialects' own tables, so a new instruction is tested as soon as it is listed. */

const MEMORY = 1024;
const bit = (word, position) => (word >> BigInt(position)) & 1n;

/** Seeded values for every register and for some memory. Registers used as addresses stay inside it. */
function states(program) {
  const places = program.packets.flatMap(placesIn);
  const bases = places.flatMap(addressRegisters);
  const values = program.registers.all.map(({ index, width, fixed }) => {
    const isAmong = (list) => list.some((place) => place.index === index);
    if (fixed !== undefined || !isAmong([...places, ...bases])) return fc.constant(fixed ?? 0n);
    // Few values of these are legal, so the examples set them.
    if (isAmong(program.packets.flatMap(({ dynamic }) => dynamic?.by ?? [])))
      return fc.constant(program.registers.startingValues()[index]);
    if (isAmong(bases)) return fc.bigInt(1n, 6n).map((sixteens) => 16n * sixteens);
    return fc.noBias(fc.bigInt(0n, 2n ** BigInt(width) - 1n));
  });
  return fc.record({
    values: fc.tuple(...values),
    bytes: fc.nat().map((seed) => seededBytes(MEMORY, seed)),
  });
}

function start(program, { values, bytes }) {
  const inputs = program.registers.all.map((register, index) => ({
    step: 0,
    register,
    value: values[index],
  }));
  const history = new History(program, [...inputs, { step: 0, address: 0, bytes }], 100);
  history.extend(100);
  return history;
}

/** Runs the step again with the reported bits kept, and every other bit of the machine taken from `other`. */
function expectSourcesExplain(history, step, other, position) {
  history.record(step).executed.forEach((executed, index) => {
    const at = position % executed.target.width;
    const feeds = feedsOf(executed, 1n << BigInt(at));
    const reported = [
      ...executed.sources.map((place, source) => [place, feeds[source]]),
      ...controlFeedsOf(executed, 1n << BigInt(at)),
    ];
    const machine = history.at(step - 1);
    const kept = reported
      .filter(([place]) => place.kind !== 'literal')
      .map(([place, mask]) => [place, mask, machine.read(place)]);

    const changed = start(machine.program, other).at(0);
    changed.next = machine.next;
    for (const [place, mask, value] of kept) {
      const mixed = (changed.read(place) & ~mask) | (value & mask);
      if (place.kind === 'register') changed.write(place, mixed);
      else if (place.spread) changed.memory.scatter(place.address, place.spread, mixed);
      else changed.memory.write(place.address, place.width / 8, mixed);
    }
    expect(bit(changed.stepRecorded().executed[index].result, at)).toBe(bit(executed.result, at));
  });
}

function stateOf(machine) {
  return [
    [...machine.registers],
    machine.memory.readBytes(0, MEMORY + 64).join(),
    machine.next,
    machine.cycles,
  ];
}

function checkProgram(program, numRuns) {
  fc.assert(
    fc.property(states(program), states(program), fc.noBias(fc.nat(127)), (state, other, position) => {
      const history = start(program, state);
      expect(history.end).toBe('halted');
      const forward = Array.from({ length: history.totals.steps + 1 }, (_, step) =>
        stateOf(history.at(step)),
      );
      for (let step = history.totals.steps; step > 0; step--) {
        expect(stateOf(history.at(step - 1))).toEqual(forward[step - 1]);
        expectSourcesExplain(history, step, other, position);
      }
    }),
    { numRuns },
  );
}

describe.each(DIALECTS)('$id', (dialect) => {
  describe.each(dialect.instructions.map((instruction) => [syntaxOf(instruction), instruction]))(
    '%s',
    (_, instruction) => {
      const source = exampleSource(instruction);

      test('its sources explain its result, and stepping back restores the state', () => {
        checkProgram(assemble(source, dialect), 25);
        // Examples are often narrow, to be easy to follow.
        const wide = source.replace(/^\.width 8\n/, '');
        if (wide !== source) checkProgram(assemble(wide, dialect, Math.max(...dialect.widths)), 10);
      });

      test('its help example runs, and the pictures agree with the result', () => {
        const program = assemble(source, dialect);
        expect(program.packets.at(-1).statements.map((statement) => statement.instruction)).toContain(
          instruction,
        );
        const session = openSession({
          isa: dialect.id,
          source,
          inputs: instruction.example.inputs,
          maxSteps: 100,
        }).value;
        const { status, instruction: picture } = session.view(
          { step: 100, shownAs: 'hex', lane: 8, breakpoints: [] },
          () => false,
        );
        expect(status.end).toBe('halted');
        expect(picture.sentence).not.toMatch(/undefined|NaN|\[object/);
        for (const { source: row, from, result, to } of picture.isMove ? picture.wires : []) {
          expect(picture.results[result].cells[to]).toEqual(picture.sources[row].cells[from]);
        }
        if (picture.network) {
          const [executed] = session.history.record(status.steps).executed;
          expect(picture.network.diagram.outputs).toEqual(movesOf(executed).map((from) => from?.bit ?? -1));
        }
      });
    },
  );
});

test.each(SAMPLES.filter(({ isa }) => isa === 'momr'))(
  'the groups of $id report their sources too',
  (sample) => {
    for (const { source } of sample.variants())
      checkProgram(
        assemble(
          source,
          DIALECTS.find(({ id }) => id === 'momr'),
        ),
        3,
      );
  },
);
