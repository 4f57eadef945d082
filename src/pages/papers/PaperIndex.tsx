import { EXPLANATIONS } from '../../content/paperExplanations.ts';
import { SHELVES, SUMMARIES } from '../../content/papers.ts';
import { PAPERS, type PaperId } from '../../engine/papers/papers.ts';
import { Phrase } from '../../ui/prose/Prose.tsx';
import { useEnginePreloaded } from './engine.ts';
import { addressOfPaper, PaperLinks } from './PaperLinks.tsx';

/** A paper, and under it those of its subject that build on it first of all. */
function Branch({ id, among }: { id: PaperId; among: PaperId[] }) {
  const { buildsOn, today } = EXPLANATIONS[id];
  const followers = among.filter((other) => parentOf(other, among) === id);
  return (
    <li>
      <div className="paper-entry">
        <p>
          <a href={addressOfPaper(id)}>{SUMMARIES[id].subject}</a> <span>{PAPERS[id].citation}</span>
        </p>
        {buildsOn.length > 0 && (
          <small>
            Builds on <PaperLinks papers={buildsOn} />.
          </small>
        )}
        {today && (
          <small>
            <strong>Today:</strong> <Phrase text={today} />
          </small>
        )}
      </div>
      {followers.length > 0 && (
        <ul>
          {followers.map((follower) => (
            <Branch key={follower} id={follower} among={among} />
          ))}
        </ul>
      )}
    </li>
  );
}

const parentOf = (id: PaperId, among: PaperId[]) =>
  EXPLANATIONS[id].buildsOn.find((earlier) => among.includes(earlier));

export function PaperIndex() {
  useEnginePreloaded();
  return (
    <div className="paper-index">
      <header>
        <h2>The {Object.keys(PAPERS).length} papers behind Bitloom</h2>
        <p>
          Each page explains one paper, and runs its main claim against its own baseline. A line joins a paper
          to an earlier one that it builds on.
        </p>
      </header>
      <div className="paper-subjects">
        {Object.entries(SHELVES).map(([subject, ids]) => (
          <section key={subject}>
            <h3>{subject}</h3>
            <ul>
              {ids
                .filter((id) => !parentOf(id, ids))
                .map((id) => (
                  <Branch key={id} id={id} among={ids} />
                ))}
            </ul>
          </section>
        ))}
      </div>
    </div>
  );
}
