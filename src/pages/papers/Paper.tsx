import { ArrowRight } from 'lucide-react';
import { Suspense, use, useMemo } from 'react';
import { EXPLANATIONS, followersOf } from '../../content/paperExplanations.ts';
import { SUMMARIES } from '../../content/papers.ts';
import { PAPERS, type PaperId } from '../../engine/papers/papers.ts';
import { LiveViewContext } from '../../ui/page/framing.ts';
import { Phrase, Prose } from '../../ui/prose/Prose.tsx';
import { ChecksSection } from './ChecksSection.tsx';
import { ExperimentSection } from './ExperimentSection.tsx';
import { useOutline } from './engine.ts';
import { PaperLinks } from './PaperLinks.tsx';

function Picture({ id }: { id: PaperId }) {
  const LiveView = use(LiveViewContext);
  const { picture, caption } = EXPLANATIONS[id];
  const showing = useMemo(() => {
    const { page, state, step = 0 } = picture;
    return { page, state, cue: { from: step, to: step } };
  }, [picture]);
  return (
    <figure className="paper-picture">
      <div>
        {/* The text and the experiment need not wait for the picture's code. */}
        <Suspense>
          <LiveView showing={showing} keys="step" />
        </Suspense>
      </div>
      <figcaption>
        <Phrase text={caption} />
      </figcaption>
    </figure>
  );
}

function Lineage({ id }: { id: PaperId }) {
  const { buildsOn, today } = EXPLANATIONS[id];
  const { authors, title, published } = PAPERS[id];
  return (
    <dl className="paper-lineage">
      {Object.entries({ 'Builds on': buildsOn, 'Leads to': followersOf(id) }).map(
        ([name, papers]) =>
          papers.length > 0 && (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                <PaperLinks papers={papers} />
              </dd>
            </div>
          ),
      )}
      {today && (
        <div>
          <dt>Today</dt>
          <dd>
            <Phrase text={today} />
          </dd>
        </div>
      )}
      <div>
        <dt>Citation</dt>
        <dd>
          {authors}. <cite>{title}</cite>. {published}.
        </dd>
      </div>
    </dl>
  );
}

export function Paper({ id }: { id: PaperId }) {
  const { title, citation } = PAPERS[id];
  const { problem, idea, links } = SUMMARIES[id];
  const outline = useOutline(id);
  return (
    <article className="paper">
      <header>
        <p>
          <a href="#/papers?v=2&end">All the papers</a> / {citation}
        </p>
        <h2>{title}</h2>
      </header>
      <div className="paper-story">
        <section>
          <h3>The problem</h3>
          <Prose text={problem} />
        </section>
        <section>
          <h3>The idea</h3>
          <Prose text={idea} />
        </section>
      </div>
      <Picture id={id} />
      <nav aria-label="In the explorer">
        {links.map(([words, address]) => (
          <a key={address} className="button" href={`#/${address}`}>
            {words}
            <ArrowRight size={14} aria-hidden />
          </a>
        ))}
      </nav>
      {outline && (
        <>
          <ExperimentSection paper={id} description={outline.experiment} />
          <div>
            <ChecksSection paper={id} outline={outline} />
          </div>
        </>
      )}
      <Lineage id={id} />
    </article>
  );
}
