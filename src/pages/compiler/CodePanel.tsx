import { MAX_NAME_LENGTH, MAX_TITLE_LENGTH, NATIVE_LANGUAGES } from '../../engine/compiler/options.ts';
import type { CodeChoices } from '../../present/compiler/setup.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { Checkbox, Segmented, Select } from '../../ui/controls/Choice.tsx';
import { TextField } from '../../ui/controls/TextField.tsx';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { GOAL_OPTIONS, LANGUAGE_OPTIONS, TARGET_OPTIONS, WORD_OPTIONS } from './options.ts';
import { change, useProblem, useSetup } from './store.ts';

/** Another goal or target ranks the methods anew, so the choice of one ends. */
const rerank = (changes: Partial<CodeChoices>) => change({ ...changes, candidate: '' });

export function CodePanel({ code }: { code: CodeView }) {
  const { language, target, word, name, title } = useSetup('language', 'target', 'word', 'name', 'title');
  const { goal, tables } = useSetup('goal', 'tables');
  const problem = useProblem('target');
  const isWires = language === 'verilog';
  return (
    <PanelSection title="Source code">
      <Segmented
        label="Goal"
        options={GOAL_OPTIONS}
        value={goal}
        disabled={isWires}
        onChange={(goal) => rerank({ goal })}
      />
      <Select
        label="Target"
        options={TARGET_OPTIONS}
        value={target}
        onChange={(target) => rerank({ target })}
      />
      {problem && (
        <p className="problem" role="alert">
          {problem.message}
        </p>
      )}
      {target === 'bmi2' && !NATIVE_LANGUAGES.includes(language) && (
        <p className="reading">BMI2 needs C or Rust, so this code is portable.</p>
      )}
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
          disabled={isWires}
          onChange={(word) => change({ word })}
        />
      </div>
      {!isWires && (
        <Checkbox isOn={tables === 'yes'} onChange={(isOn) => rerank({ tables: isOn ? 'yes' : 'no' })}>
          Byte tables (timing can leak a key)
        </Checkbox>
      )}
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
