import { useView } from './store.ts';
import './compiler.css';
import { VIEWS } from '../../present/compiler/setup.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { CodePanel } from './CodePanel.tsx';
import { CodeScreen } from './CodeScreen.tsx';
import { DerivationScreen } from './DerivationScreen.tsx';
import { InputPanel } from './InputPanel.tsx';
import { MachinePanel } from './MachinePanel.tsx';
import { MethodsScreen } from './MethodsScreen.tsx';
import { PathsScreen } from './PathsScreen.tsx';
import { change, useSetup } from './store.ts';

export { clock } from './store.ts';

const VIEW_NAMES = {
  code: 'Code',
  candidates: 'Timing',
  methods: 'The papers’ methods',
  derivation: 'Derivation',
};

export default function CompilerPage() {
  const view = useView();

  const chosen = useSetup('view').view;

  if (!view) return null;
  const { code } = view;

  return (
    <PageFrame
      title="Compiler"
      panel={
        <>
          <InputPanel facts={view.input} />
          {view.code ? <CodePanel code={view.code} /> : <MachinePanel />}
        </>
      }
      modes={
        <Segmented
          label="View"
          hidesLabel
          options={VIEWS.map((value) => ({ value, label: VIEW_NAMES[value] }))}
          value={chosen}
          onChange={(view) => change({ view })}
        />
      }
    >
      {view.methods && <MethodsScreen methods={view.methods} task={view.task} />}
      {view.derivation && <DerivationScreen derivation={view.derivation} />}
      {code?.ranking?.paths ? (
        <PathsScreen code={code} ranking={code.ranking} figure={code.ranking.paths} />
      ) : (
        code && <CodeScreen code={code} />
      )}
    </PageFrame>
  );
}
