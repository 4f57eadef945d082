import { BitloomError, inField } from '../../errors.ts';
import { ADPCM, CHECKSUM, HEADER, PIXELS } from '../../samples/bsx.ts';
import type { Variant } from '../../samples/sample.ts';
import { runOf } from '../../sheets/panels.ts';
import { remembering } from '../../sheets/topics.ts';
import { type Detection, tagsOf } from '../brooks/tags.ts';
import { load } from '../programs.ts';
import { EIGHT_OPERATIONS } from '../samples.ts';
import type { PackingSetup } from '../setup.ts';
import { type Trace, traceOf } from '../trace.ts';
import { FULL_WIDTH } from '../widths.ts';
import { choice, textField } from './topic.ts';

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

export function programFields(setup: PackingSetup) {
  return [
    textField('source', 'Program', 8),
    textField('inputs', 'Inputs', 3),
    choice(setup, 'isa', 'Instruction set', { bsx: 'ARM and BSX', perm: 'perm' }),
  ];
}

export function detectionFields(setup: PackingSetup) {
  return [
    choice(setup, 'detect', 'Detects', { both: 'Both signs', zeros: 'Zeros only' }),
    choice(setup, 'loads', 'Loads', { tagged: 'Are tagged', untagged: 'Are all wide' }),
  ];
}

export const replayField = (setup: PackingSetup) =>
  choice(setup, 'replay', 'Replay', { off: 'Off', always: 'Always guess', confident: 'If confident' });
export const programRun = ({ isa, source, inputs }: PackingSetup) => [
  runOf('Open in the Stepper', isa, { source, inputs }, 32),
];

const lastTrace = remembering((isa: string, source: string, inputs: string) => {
  const loaded = load(isa, source, inputs);
  return inField('source', () => {
    if (loaded.program.settings.width > FULL_WIDTH)
      throw new BitloomError(`A trace takes registers of up to ${FULL_WIDTH} bits.`);
    return traceOf(loaded);
  });
});
const lastTags = remembering(
  (trace: Trace, detect: Detection['detect'], loads: Detection['loads'], replay: Detection['replay']) =>
    tagsOf(trace, { detect, loads, replay }),
);

export const traceFor = ({ isa, source, inputs }: PackingSetup) => lastTrace(isa, source, inputs);
export const tagsFor = (setup: PackingSetup) =>
  lastTags(traceFor(setup), setup.detect, setup.loads, setup.replay);
