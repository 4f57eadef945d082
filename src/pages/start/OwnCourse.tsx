import { itemsIn } from '../../engine/exercises/ids.ts';
import { counted } from '../../engine/text/phrases.ts';
import { nameOf, pageStateOf } from '../../teaching/handouts.ts';
import { COURSE_LESSONS, OWN_COURSE } from '../../teaching/ownCourse.ts';
import { useShell } from '../../ui/page/shell.ts';
import { LessonColumns } from './Reading.tsx';

/** The first screen of a copy of Bitloom that a teacher has put her course in. */
export default function OwnCourse() {
  const { linkTo } = useShell();
  if (!OWN_COURSE)
    return (
      <p className="problem" role="alert">
        The course in this file is damaged. Ask your teacher for the file again.
      </p>
    );
  const { title, assignments } = OWN_COURSE;
  return (
    <section className="start-section start-course">
      <h2>{title}</h2>
      <p>
        Your answers are kept in this browser. To hand them in, download them at the end of a lesson or an
        assignment.
      </p>
      <div className="start-columns">
        <LessonColumns lessons={COURSE_LESSONS} />
        {assignments.length > 0 && (
          <div>
            <h3>Assignments</h3>
            <ol>
              {assignments.map((assignment) => {
                const link = linkTo(pageStateOf(assignment));
                return (
                  <li key={link}>
                    <a href={link}>{nameOf(assignment)}</a>
                    <small>{counted(itemsIn(assignment.items).length, 'exercise')}</small>
                  </li>
                );
              })}
            </ol>
          </div>
        )}
      </div>
    </section>
  );
}
