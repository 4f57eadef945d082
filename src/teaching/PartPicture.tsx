import './teaching.css';
import { memo, use, useMemo } from 'react';
import type { Outcome } from '../engine/errors.ts';
import { LiveViewContext, type LiveViewProps, type Showing } from '../ui/page/framing.ts';

type PartPictureProps = Omit<LiveViewProps, 'showing'>;

/** It takes the picture as text, so that reading the lesson again does not start the picture afresh. */
const Live = memo(function Live({ json, ...props }: PartPictureProps & { json: string }) {
  const LiveView = use(LiveViewContext);
  const showing: Showing = useMemo(() => JSON.parse(json), [json]);
  return <LiveView showing={showing} {...props} />;
});

export function PartPicture({ shown, ...props }: PartPictureProps & { shown: Outcome<Showing> }) {
  return (
    <div className="lesson-picture">
      {shown.ok ? (
        <Live json={JSON.stringify(shown.value)} {...props} />
      ) : (
        <p className="empty-picture" role="alert">
          The picture on line {shown.problems[0].line} cannot be shown. {shown.problems[0].message}
        </p>
      )}
    </div>
  );
}
