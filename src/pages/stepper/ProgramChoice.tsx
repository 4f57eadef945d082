import { memo } from 'react';
import { MAX_PROGRAM_LENGTH } from '../../engine/limits.ts';
import { counted } from '../../engine/text/phrases.ts';
import type { Library, SampleView } from '../../present/stepper/types.ts';
import { Select } from '../../ui/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../ui/controls/Menu.tsx';
import { addressOf } from '../../ui/page/StepperLink.tsx';
import { chooseInstructionSet, openSample, openVariant } from './samples.ts';
import { stepperDocument } from './saved.ts';
import { currentSetup, fail, useDialect, useResults, useSetup } from './store.ts';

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
    label: `${name} · ${instructions} instr., ${counted(cycles, 'cycle')}`,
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
            <strong>{sample.title}.</strong> {sample.summary}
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

function openEmpty(): void {
  stepperDocument
    .getState()
    .open({ ...currentSetup(), source: '', inputs: '', breakpoints: '', traced: '', sample: '' });
}

export const ProgramChoice = memo(function ProgramChoice() {
  const { dialects, sampleGroups } = useResults((results) => results.library) as Library;
  const sample = useResults((results) => results.sample);
  const isa = useDialect().id;
  const options = dialects.map(({ id, name }) => ({ value: id, label: `${id}: ${name}` }));
  return (
    <>
      <div className="program-head">
        <Select
          label="Instruction set"
          hidesLabel
          options={options}
          value={isa}
          onChange={chooseInstructionSet}
        />
        <Menu label="Examples">
          {sampleGroups.map(({ title, samples }, index) => (
            <MenuGroup key={title} label={title}>
              {samples.map(({ id, title: name }) => (
                <MenuItem key={id} onSelect={() => openSample(id).catch(fail)}>
                  {name}
                </MenuItem>
              ))}
              {index === 0 && <MenuItem onSelect={openEmpty}>An empty program</MenuItem>}
            </MenuGroup>
          ))}
        </Menu>
      </div>
      {sample && <Variants sample={sample} />}
      <OnwardLink isa={isa} />
    </>
  );
});
