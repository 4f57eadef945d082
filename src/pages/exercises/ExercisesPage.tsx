import { defaults, type ExercisesState, exercisesDocument, isTeacherView } from './saved.ts';
import { freshSeed, useView } from './store.ts';
import './exercises.css';
import { useState } from 'react';
import { Button } from '../../ui/controls/Button.tsx';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { Sentence } from '../../ui/page/Narration.tsx';
import { PageFrame, PageStage } from '../../ui/page/PageLayout.tsx';
import { ExerciseScreen } from './ExerciseScreen.tsx';
import { AssignmentPanel, PracticePanel } from './StudentPanels.tsx';
import { SAMPLE_ITEMS, VIEWS } from './saved.ts';
import { change, useSetup } from './store.ts';
import { TeacherPanel } from './TeacherPanel.tsx';
import { Worksheet } from './Worksheet.tsx';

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
        <Button onClick={() => change({ items: SAMPLE_ITEMS })}>Try a sample assignment</Button>
      </div>
    </PageStage>
  );
}

/** Coming from practice, a teacher who has yet to touch the assignment starts a new one. */
function chooseView(view: ExercisesState['view']): void {
  const { view: before, seed, title } = exercisesDocument.getState().value;
  const isNew = view === 'teacher' && before === 'practice' && seed === defaults.seed && title === '';
  change(isNew ? { view, seed: freshSeed() } : { view });
}

function Screen() {
  const { view, items } = useSetup('view', 'items');
  const shown = useView();
  if (isTeacherView(view)) return <Worksheet isKey={view === 'key'} />;
  if (view === 'assignment' && items === '') return <NoAssignment />;
  return shown && <ExerciseScreen slot={shown.slot} view={shown} />;
}

export default function ExercisesPage() {
  const { view, items } = useSetup('view', 'items');
  const [isTeacher, setIsTeacher] = useState(false);

  const Panel = PANELS[view];
  if (Panel === TeacherPanel && !isTeacher) setIsTeacher(true);
  // An assignment's own page has no tab for its key, so that a student does not open it by a slip.
  const isStudentView = view === 'assignment' && items !== '' && !isTeacher;
  const hidden = isStudentView ? ['teacher', 'key'] : ['key'];
  const views = Panel === TeacherPanel ? VIEWS : VIEWS.filter((own) => !hidden.includes(own));
  const modes = (
    <Segmented label="View" hidesLabel options={namedOptions(views)} value={view} onChange={chooseView} />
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
