import { type ExercisesState, exercisesDocument, isTeacherView, SAMPLE_ITEMS, VIEWS } from './saved.ts';
import { change, useResults, useSetup, useView } from './store.ts';
import './exercises.css';
import { Suspense, use, useState } from 'react';
import { Button } from '../../ui/controls/Button.tsx';
import { Segmented } from '../../ui/controls/Choice.tsx';
import { namedOptions } from '../../ui/controls/options.ts';
import { FramingContext } from '../../ui/page/framing.ts';
import { Sentence } from '../../ui/page/Narration.tsx';
import { PageFrame, PageStage } from '../../ui/page/PageLayout.tsx';
import { EditPanel } from './EditPanel.tsx';
import { ExerciseScreen } from './ExerciseScreen.tsx';
import { asOwn } from './items.ts';
import { AssignmentPanel, PracticePanel } from './StudentPanels.tsx';
import { TeacherPanel } from './TeacherPanel.tsx';
import { OnPaper, Worksheet } from './Worksheet.tsx';

export { clock } from './store.ts';

const PANELS = {
  practice: PracticePanel,
  assignment: AssignmentPanel,
  teacher: TeacherPanel,
  key: TeacherPanel,
  edit: EditPanel,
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

function chooseView(view: ExercisesState['view']): void {
  const { value } = exercisesDocument.getState();
  change(view === 'teacher' && value.view === 'practice' ? { ...asOwn(value), view } : { view });
}

function Screen() {
  const { view, items, drawing } = useSetup('view', 'items', 'drawing');
  const { isStill } = use(FramingContext);
  const shown = useView();
  const problem = useResults(({ problems }) => problems.at(0));
  if (view === 'teacher' || view === 'key') return <Worksheet isKey={view === 'key'} />;
  if (view !== 'practice' && items === '') return <NoAssignment />;
  if (shown && !isStill) return <ExerciseScreen slot={shown.slot} view={shown} />;
  return (
    <PageStage hint="" footer={null}>
      {shown && (
        <div className="sheet is-still">
          <OnPaper id={JSON.stringify(shown.slot.id)} drawing={drawing} />
        </div>
      )}
      {!shown && problem && <p className="empty-picture">This exercise has a mistake. {problem.message}</p>}
    </PageStage>
  );
}

export default function ExercisesPage() {
  const { view, items } = useSetup('view', 'items');
  const [isTeacher, setIsTeacher] = useState(false);

  const Panel = PANELS[view];
  if (isTeacherView(view) && !isTeacher) setIsTeacher(true);
  // An assignment's own page has no tab for its key, so that a student does not open it by a slip.
  const isStudentView = view === 'assignment' && items !== '' && !isTeacher;
  const hidden = ['edit', ...(isStudentView ? ['teacher'] : []), ...(isTeacherView(view) ? [] : ['key'])];
  const views = VIEWS.filter((own) => own === view || !hidden.includes(own));
  const modes = (
    <Segmented label="View" hidesLabel options={namedOptions(views)} value={view} onChange={chooseView} />
  );
  return (
    <PageFrame
      title="Exercises"
      className={`exercises ${Panel === TeacherPanel ? 'is-teaching' : ''} ${view === 'edit' ? 'is-editing' : ''}`}
      panel={
        // The teacher's panels wait for the shell, and the tabs should keep their focus meanwhile.
        <Suspense>
          <Panel />
        </Suspense>
      }
      modes={modes}
    >
      <Screen />
    </PageFrame>
  );
}
