import { Search } from 'lucide-react';
import { memo, useState } from 'react';
import { hasFunctions } from '../../engine/dialects/conventions.ts';
import { MAX_PROGRAM_LENGTH } from '../../engine/limits.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Library, SampleView } from '../../present/stepper/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { Explained } from '../../ui/prose/Explained.tsx';
import { ExamplesDialog } from './ExamplesDialog.tsx';
import { chooseInstructionSet, openVariant } from './samples.ts';
import { useDialect, useResults, useSetup } from './store.ts';

const EDITED = -1;
const ONWARD: Record<string, { label: string; page: string; state: object }> = {
  vec2d: {
    label: 'Send its accesses through the 2-D cache',
    page: 'media',
    state: { panel: 'cache', scan: 'program' },
  },
  bsx: { label: 'See how wide its values are', page: 'packing', state: { isa: 'bsx' } },
  perm: { label: 'See how wide its values are', page: 'packing', state: { isa: 'perm' } },
};

function Variants({ sample }: { sample: SampleView }) {
  const { source } = useSetup('source');
  const current = sample.variants.findIndex((variant) => variant.source === source);
  const { misprint, failure } = sample.variants[current] ?? {};
  const options = sample.variants.map(({ name, instructions, cycles }, value) => ({
    value,
    label: hasFunctions(sample.isa)
      ? `${name} · ${counted(instructions, sample.isa === 'c' ? 'step' : 'instruction')}`
      : `${name} · ${instructions} instr., ${counted(cycles, 'cycle')}`,
  }));
  return (
    <>
      <p className="hint">
        {current === EDITED ? (
          <>
            Edited from the example <strong>{sample.title}</strong>.
          </>
        ) : (
          <>
            <strong>{sample.title}.</strong> <Explained>{sample.summary}</Explained>
          </>
        )}
      </p>
      <Select
        label="Variant"
        hidesLabel
        options={current === EDITED ? [{ value: EDITED, label: 'Your edited version' }, ...options] : options}
        value={current}
        onChange={(index) => openVariant(sample, sample.variants[index])}
      />
      {misprint && (
        <p className="problem">
          {misprint.why} Run as printed, {failure}
        </p>
      )}
    </>
  );
}

/** The pages that take a program of this dialect further. */
function OnwardLink({ isa }: { isa: string }) {
  const program = useSetup('source', 'inputs');
  const isShort = Math.max(program.source.length, program.inputs.length) <= MAX_PROGRAM_LENGTH;
  const onward = ONWARD[isa];
  if (!onward || !isShort) return null;
  return (
    <a className="link hint" href={addressOf(onward.page, { ...onward.state, ...program })}>
      {onward.label}
    </a>
  );
}

export const ProgramChoice = memo(function ProgramChoice() {
  const { isas } = useResults((results) => results.library) as Library;
  const sample = useResults((results) => results.sample);
  const { isa } = useSetup('isa');
  const { id: loaded } = useDialect();
  const [showsExamples, setShowsExamples] = useState(false);
  const options = isas.map(({ id, name, isCurrent }) => ({
    value: id,
    label: name,
    group: isCurrent ? 'In use today' : 'From the papers',
  }));
  return (
    <>
      <div className="program-head">
        <Select
          label="Instruction set"
          hidesLabel
          options={options}
          value={isas.some(({ id }) => id === isa) ? isa : loaded}
          onChange={chooseInstructionSet}
        />
        <Button icon={Search} aria-haspopup="dialog" onClick={() => setShowsExamples(true)}>
          Examples
        </Button>
      </div>
      {showsExamples && <ExamplesDialog onClose={() => setShowsExamples(false)} />}
      {sample && <Variants sample={sample} />}
      <OnwardLink isa={loaded} />
    </>
  );
});
