import {
  BMI2_LANGUAGES,
  MAX_NAME_LENGTH,
  MAX_TITLE_LENGTH,
  type Target,
} from '../../engine/compiler/options.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { type Option, Segmented, Select } from '../../ui/controls/Choice.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { LANGUAGE_OPTIONS, WORD_OPTIONS } from './options.ts';
import { change, useSetup } from './store.ts';

const TARGETS: Option<Target>[] = [
  { value: 'portable', label: 'Portable' },
  { value: 'bmi2', label: 'BMI2' },
];

export function CodePanel({ code }: { code: CodeView }) {
  const { language, target, word, name, title } = useSetup('language', 'target', 'word', 'name', 'title');
  const hasBmi2 = BMI2_LANGUAGES.includes(language);
  return (
    <PanelSection title="Source code">
      <div className="field-row">
        <Select
          label="Language"
          options={LANGUAGE_OPTIONS}
          value={language}
          onChange={(language) => change({ language })}
        />
        <Select
          label="Working word"
          options={WORD_OPTIONS}
          value={word}
          disabled={language === 'verilog'}
          onChange={(word) => change({ word })}
        />
      </div>
      <Segmented
        label={hasBmi2 ? 'Target' : 'Target (BMI2 needs C or Rust)'}
        options={TARGETS}
        value={hasBmi2 ? target : 'portable'}
        disabled={!hasBmi2}
        onChange={(target) => change({ target })}
      />
      <TextField
        label="Function name"
        value={name}
        limit={MAX_NAME_LENGTH}
        problem={code.nameProblem}
        onChange={(name) => change({ name }, 'name')}
      />
      <TextField
        label="Title for the comment"
        value={title}
        limit={MAX_TITLE_LENGTH}
        onChange={(title) => change({ title }, 'title')}
      />
    </PanelSection>
  );
}
