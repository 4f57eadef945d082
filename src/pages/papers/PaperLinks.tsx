import { Fragment } from 'react';
import { SUMMARIES } from '../../content/papers.ts';
import { PAPERS, type PaperId } from '../../engine/papers/papers.ts';
import { currentAddressOf } from '../../ui/page/StepperLink.tsx';

export const addressOfPaper = (paper: PaperId) => currentAddressOf('papers', { paper });

export function PaperLinks({ papers }: { papers: readonly PaperId[] }) {
  return papers.map((paper, index) => (
    <Fragment key={paper}>
      {index > 0 && '; '}
      <a href={addressOfPaper(paper)} title={SUMMARIES[paper].subject}>
        {PAPERS[paper].citation}
      </a>
    </Fragment>
  ));
}
