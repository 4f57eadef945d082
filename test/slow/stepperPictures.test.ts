import { expect, test } from 'vitest';
import { INSTRUCTION_SETS } from '../../src/engine/dialects/instructionSets.ts';
import { SAMPLES } from '../../src/engine/samples/samples.ts';
import { dataFlowKind } from '../../src/figures/dataFlow/dataFlow.tsx';
import { instructionKind } from '../../src/figures/instruction/instruction.tsx';
import { momentAt } from '../../src/figures/picture.ts';
import { traceKind } from '../../src/figures/trace/trace.tsx';
import { AREA } from '../support/figures.ts';
import { openSession } from '../support/session.ts';

/** Every picture of the Stepper is drawn, on a desktop and on a phone. */

const AUTOMATIC = { shownAs: 'letters', lane: 0 };
const never = () => false;

function expectDrawn(kind, figure, step, what) {
  for (const area of [
    { ...AREA, height: 330 },
    { ...AREA, width: 360, height: 420 },
  ]) {
    const { still, moving } = kind.draw(figure, area);
    const shapes = JSON.stringify([still(momentAt(step)), moving?.(momentAt(step), 0.6)]);
    expect(/:null|undefined|"(?:width|height|size)":-/.exec(shapes)?.[0], what).toBeUndefined();
  }
}

function checkStep(session, step, display, what) {
  const { instruction, dataFlow } = session.view(
    { ...display, step, breakpoints: [], wantsDataFlow: true },
    never,
  );
  expect(instruction.sentence, what).not.toMatch(/undefined|\[object/);
  expectDrawn(instructionKind, { kind: 'instruction', view: instruction, step }, step, what);
  if (dataFlow) expectDrawn(dataFlowKind, dataFlow, step, what);
  const { at } = instruction.results[0] ?? {};
  if (at) expectDrawn(traceKind, session.trace({ ...at, bit: 0 }, display, never).value, step, what);
  for (const { source, from, result, to } of instruction.isMove && display.shownAs === 'hex'
    ? instruction.wires
    : [])
    expect(BigInt(`0x${instruction.results[result].cells[to].text}`), what).toBe(
      BigInt(`0x${instruction.sources[source].cells[from].text}`),
    );
}

test.each(INSTRUCTION_SETS)('the example of each instruction of $id', (set) => {
  // The last form of a name is mostly its widest.
  for (const form of new Map(set.forms.map((one) => [one.name, one])).values()) {
    const [example] = set.examplesOf(form);
    const session = example && openSession({ isa: set.id, maxSteps: 20, ...example }).value;
    const steps = session?.status.steps;
    for (const shownAs of steps ? ['letters', 'hex'] : [])
      checkStep(session, steps, { shownAs, lane: 0 }, example.source);
  }
});

test.each(SAMPLES)(
  'the first steps of $id',
  ({ id, isa, display = { shownAs: 'letters', lane: 8 }, variants }) => {
    for (const { source, inputs, name } of variants().slice(0, 3)) {
      const session = openSession({ isa, source, inputs, maxSteps: 100, vlen: 512 }).value;
      for (let step = 1; step <= Math.min(12, session.status.steps); step++)
        checkStep(session, step, step % 2 === 0 ? display : AUTOMATIC, `${id}, ${name}, step ${step}`);
    }
  },
);
