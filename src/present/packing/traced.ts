import { memoizeLastWork } from '../../engine/cache.ts';
import { errorIn, workInField } from '../../engine/errors.ts';
import { type Detection, type Tags, tagsOf } from '../../engine/packing/operations/tags.ts';
import { load } from '../../engine/packing/programs.ts';
import { EIGHT_OPERATIONS } from '../../engine/packing/samples.ts';
import { siteAt, type Trace, traceOf } from '../../engine/packing/trace.ts';
import { FULL_WIDTH } from '../../engine/packing/widths.ts';
import type { Variant } from '../../engine/programs/listing.ts';
import { ADPCM, CHECKSUM, HEADER, PIXELS } from '../../engine/samples/bsx.ts';
import type { Work } from '../../engine/turns.ts';
import { advanced, choiceField } from '../topics/fields.ts';
import { runOf } from '../topics/panels.ts';
import type { PackingSetup } from './setup.ts';
import { choice, codeField, inputsField } from './topic.ts';

/** What the panels that look at a program's trace have in common. */

const example = (isa: string, { source, inputs }: Variant) => ({ isa, source, inputs });

export const TRACED_EXAMPLES = {
  'An ADPCM decoder': example('bsx', ADPCM),
  'A pixel loop': example('bsx', PIXELS),
  'A checksum': example('perm', CHECKSUM),
  'A header parser': example('bsx', HEADER),
  'Eight operations': example('perm', EIGHT_OPERATIONS),
};

export function openingOn(sample: Variant) {
  return ({ isa }: PackingSetup) => {
    const { source, inputs } = isa === 'bsx' ? sample : CHECKSUM;
    return { source, inputs };
  };
}

/** The other panels sort instructions by their names, which they know only for two sets. */
const SORTED = { bsx: 'ARM with bit fields', perm: 'Permutation instructions' };
const PROFILED = { ...SORTED, c: 'C', 'x86-64': 'x86-64', aarch64: 'AArch64', riscv: 'RISC-V' };

export const programField = (name: 'source' | 'arm' | 'code', hint?: string) =>
  codeField(name, 'Program', 13, hint);

export function programFields(setup: PackingSetup) {
  const names = setup.panel === 'profile' || !(setup.isa in SORTED) ? PROFILED : SORTED;
  const offered = Object.keys(names) as PackingSetup['isa'][];
  return [
    programField('source'),
    inputsField(setup, 'inputs', 'Inputs', 3),
    choiceField('isa', 'Instruction set', setup.isa, offered, (isa) => PROFILED[isa]),
  ];
}

export function detectionFields(setup: PackingSetup) {
  return [
    choice(setup, 'detect', 'The width detector finds', {
      both: 'Leading zeros and leading ones',
      zeros: 'Leading zeros only',
    }),
    choice(setup, 'loads', 'Loaded values', {
      tagged: 'Pass the width detector',
      untagged: 'All count as wide',
    }),
  ].map(advanced);
}

export const replayField = (setup: PackingSetup) =>
  choice(setup, 'replay', 'Replay', {
    off: 'Off',
    always: 'Always speculate',
    confident: 'Speculate if confident',
  });
/** Lights the instruction of one record in the editor. */
export const litAt = (trace: Trace, record: number) => ({
  source: siteAt(trace, record).packet.statements[0].place,
});
export const programRun = ({ isa, source, inputs }: PackingSetup) => [
  runOf('Open in the Stepper', isa, { source, inputs }, 32),
];

const lastTrace = memoizeLastWork(function* (isa: string, source: string, inputs: string) {
  const loaded = load(isa, source, inputs);
  if (loaded.program.settings.width > FULL_WIDTH)
    throw errorIn('source', `A trace takes registers of up to ${FULL_WIDTH} bits.`);
  return yield* workInField('source', traceOf(loaded));
});
const lastTags = memoizeLastWork(
  (trace: Trace, detect: Detection['detect'], loads: Detection['loads'], replay: Detection['replay']) =>
    tagsOf(trace, { detect, loads, replay }),
);

export function traceFor({ panel, isa, source, inputs }: PackingSetup) {
  if (panel !== 'profile' && !(isa in SORTED))
    throw errorIn(
      'source',
      `Only the Operands panel takes ${PROFILED[isa]}. This one needs a program in ARM with bit fields, or in the permutation instructions.`,
    );
  return lastTrace(isa, source, inputs);
}
export function* tagsFor(setup: PackingSetup): Work<Tags> {
  return yield* lastTags(yield* traceFor(setup), setup.detect, setup.loads, setup.replay);
}
