import { USE_DEFAULT } from '../../engine/text/useDefault.ts';
import { ALL_LIVE, DEFAULT_PACKING, type PackingSetup, type PanelId } from '../../present/packing/setup.ts';
import type { Edit } from '../../ui/form/data.ts';

/**
 * One program follows the user from panel to panel. The saved format has three fields for a program, and a link may
 * fill all of them. So the program moves to the field that the next panel reads, unless that has a program of its own.
 */

/** `lists` name some of the program's registers, and each has its value for a new program. */
const SLOTS = [
  { program: 'source', inputs: 'inputs', lists: {} },
  { program: 'arm', inputs: 'armInputs', lists: { live: ALL_LIVE } },
  { program: 'code', inputs: 'codeInputs', lists: { results: '', narrow: '' } },
] as const;
type Slot = (typeof SLOTS)[number];
const [TRACED, REWRITTEN, ALLOCATED] = SLOTS;

const SLOT_OF: Partial<Record<PanelId, Slot>> = {
  profile: TRACED,
  operations: TRACED,
  gating: TRACED,
  boundaries: TRACED,
  packing: TRACED,
  layout: TRACED,
  rewriting: REWRITTEN,
  allocation: ALLOCATED,
};

const isEmpty = (setup: PackingSetup, { program }: Slot) => setup[program] === USE_DEFAULT;
const wordsIn = (text: string): string[] => text.toLowerCase().match(/\w+/g) ?? [];

/** The edit that goes with a change of panel. */
export function onEntering(setup: PackingSetup, panel: string): Edit {
  const to = SLOT_OF[panel as PanelId];
  // The two passes read only ARM, so a program in another language stays where it is.
  const from = SLOTS.find((slot) => !isEmpty(setup, slot) && (slot !== TRACED || setup.isa === 'bsx'));
  if (!to || !from || !isEmpty(setup, to)) return { chart: 'main' };
  const [program, inputs] = [setup[from.program], setup[from.inputs]];
  const known = wordsIn(program);
  const outdated = Object.entries(to.lists).filter(([name]) => {
    const list = Reflect.get(setup, name);
    return list === USE_DEFAULT || !wordsIn(list).every((word) => known.includes(word));
  });
  return {
    chart: 'main',
    [from.program]: USE_DEFAULT,
    [from.inputs]: DEFAULT_PACKING[from.inputs],
    [to.program]: program,
    [to.inputs]: inputs === USE_DEFAULT ? '' : inputs,
    ...Object.fromEntries(outdated),
    ...(to === TRACED && { isa: 'bsx' }),
  };
}

/** An example keeps the chosen picture. It takes the place of the program, so the lists that it left in other panels go too. */
export function onExample(setup: PackingSetup): Edit {
  const own = SLOT_OF[setup.panel];
  if (!own || isEmpty(setup, own) || (setup.panel === 'layout' && setup.origin === 'text'))
    return { chart: setup.chart };
  const names = SLOTS.filter((slot) => isEmpty(setup, slot)).flatMap(({ lists }) => Object.keys(lists));
  const afresh = names.map((name) => [name, Reflect.get(DEFAULT_PACKING, name)]);
  return { chart: setup.chart, ...Object.fromEntries(afresh) };
}
