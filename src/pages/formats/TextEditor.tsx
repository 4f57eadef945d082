import { MAX_FORMAT_LENGTH } from '../../engine/formats/options.ts';
import CodeField from '../../ui/editor/CodeField.tsx';
import { change, useProblem } from './store.ts';

interface TextEditorProps {
  field: 'format' | 'target' | 'ranges' | 'bytes';
  label: string;
  text: string;
  placeholder: string;
  limit?: number;
  onChange?: (text: string) => void;
}

/** Diagrams and dumps are read by their columns, so their lines are not wrapped. */
function lookOf(field: TextEditorProps['field'], text: string) {
  if (field === 'bytes') return /^\s*\w{4,}:? /m.test(text) ? 'columns' : 'text';
  return /\+-[-+]/.test(text) ? 'columns' : 'code';
}

export function TextEditor({ field, limit = MAX_FORMAT_LENGTH, onChange, ...shown }: TextEditorProps) {
  return (
    <CodeField
      {...shown}
      hidesLabel
      look={lookOf(field, shown.text)}
      limit={limit}
      problem={useProblem(field)}
      onChange={onChange ?? ((typed) => change({ [field]: typed }, field))}
    />
  );
}
