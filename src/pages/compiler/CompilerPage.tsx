import { useView } from './store.ts';
import './compiler.css';
import { VIEWS } from '../../present/compiler/setup.ts';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { PageFrame } from '../../ui/page/PageLayout.tsx';
import { PageTabs } from '../../ui/page/PageTabs.tsx';
import { CodePanel } from './CodePanel.tsx';
import { CodeScreen } from './CodeScreen.tsx';
import { DerivationScreen } from './DerivationScreen.tsx';
import { InputPanel } from './InputPanel.tsx';
import { MachinePanel } from './MachinePanel.tsx';
import { MethodsScreen } from './MethodsScreen.tsx';
import { change, useSetup } from './store.ts';

export { clock } from './store.ts';

export default function CompilerPage() {
  const view = useView();

  const chosen = useSetup('view').view;

  if (!view) return null;

  return (
    <PageFrame
      title="Compiler"
      panel={
        <>
          <PageTabs current="compiler" />
          <InputPanel facts={view.input} />
          {view.code ? <CodePanel code={view.code} /> : <MachinePanel />}
        </>
      }
      modes={
        <Segmented
          label="View"
          hidesLabel
          options={namedOptions(VIEWS)}
          value={chosen}
          onChange={(view) => change({ view })}
        />
      }
    >
      {view.methods && <MethodsScreen methods={view.methods} task={view.task} />}
      {view.derivation && <DerivationScreen derivation={view.derivation} />}
      {view.code && <CodeScreen code={view.code} />}
    </PageFrame>
  );
}
