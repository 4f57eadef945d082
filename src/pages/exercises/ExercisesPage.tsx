import './exercises.css';
import { useState } from 'react';
import { Button } from '../../views/controls/Button.tsx';
import { Segmented } from '../../views/controls/Choice.tsx';
import { namedOptions } from '../../views/controls/options.ts';
import { Sentence } from '../../views/page/Narration.tsx';
import { PageFrame, PageStage } from '../../views/page/PageLayout.tsx';
import { ExerciseScreen } from './ExerciseScreen.tsx';
import { Sheet } from './Sheet.tsx';
import { AssignmentPanel, PracticePanel } from './StudentPanels.tsx';
import { ONE_OF_EACH, VIEWS } from './saved.ts';
import { change, useResults, useSetup } from './store.ts';
import { TeacherPanel } from './TeacherPanel.tsx';

export { clock } from './store.ts';

const PANELS = {
  practice: PracticePanel,
  assignment: AssignmentPanel,
  teacher: TeacherPanel,
  key: TeacherPanel,
};

function NoAssignment() {
  return (
    <PageStage hint="" footer={<Sentence>There is no assignment open.</Sentence>}>
      <div className="empty-picture">
        <p>Open the link or the file that your teacher gave you.</p>
        <Button onClick={() => change({ items: ONE_OF_EACH })}>Try one of each kind</Button>
      </div>
    </PageStage>
  );
}

function Screen() {
  const { view, items } = useSetup('view', 'items');
  const shown = useResults((results) => results.shown);
  if (view === 'teacher' || view === 'key') return <Sheet isKey={view === 'key'} />;
  if (view === 'assignment' && items === '') return <NoAssignment />;
  return shown && <ExerciseScreen exerciseKey={shown.key} view={shown.view} />;
}

export default function ExercisesPage() {
  const { view, items } = useSetup('view', 'items');
  const [isTeacher, setIsTeacher] = useState(false);
  const failure = useResults((results) => results.failure);
  if (failure) throw failure;
  const Panel = PANELS[view];
  if (Panel === TeacherPanel && !isTeacher) setIsTeacher(true);
  // An assignment's own page offers no way to its key, so that a student does not open it by a slip.
  const isSitting = view === 'assignment' && items !== '' && !isTeacher;
  const hidden = isSitting ? ['teacher', 'key'] : ['key'];
  const views = Panel === TeacherPanel ? VIEWS : VIEWS.filter((own) => !hidden.includes(own));
  const modes = (
    <Segmented
      label="View"
      hidesLabel
      options={namedOptions(views)}
      value={view}
      onChange={(chosen) => change({ view: chosen })}
    />
  );
  return (
    <PageFrame
      title="Exercises"
      className={`exercises ${Panel === TeacherPanel ? 'is-teaching' : ''}`}
      panel={<Panel />}
      modes={modes}
    >
      <Screen />
    </PageFrame>
  );
}
