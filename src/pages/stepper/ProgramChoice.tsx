import { memo } from 'react';
import type { Library, SampleView } from '../../engine/machine/view/types.ts';
import { counted } from '../../engine/text/phrases.ts';
import { Select } from '../../views/controls/Choice.tsx';
import { Menu, MenuGroup, MenuItem } from '../../views/controls/Menu.tsx';
import { addressOf } from '../../views/page/StepperLink.tsx';
import { chooseInstructionSet, openSample, openVariant } from './samples.ts';
import { stepperDocument } from './saved.ts';
import { currentState, fail, useDialect, useResults, useSetup } from './store.ts';

const EDITED = -1;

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
        <strong>{sample.title}.</strong> {sample.summary}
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

function CacheLink() {
  const program = useSetup('source', 'inputs');
  return (
    <a className="link" href={addressOf('media', { panel: 'cache', scan: 'program', ...program })}>
      Send its accesses through the 2-D cache
    </a>
  );
}

function openEmpty(): void {
  stepperDocument.getState().open({ ...currentState(), source: '', inputs: '', breakpoints: '', sample: '' });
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
        <Menu label="Samples">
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
      {isa === 'vec2d' && <CacheLink />}
    </>
  );
});
