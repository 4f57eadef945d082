import { Explained } from '../prose/Explained.tsx';
import './page.css';
import { type MouseEvent, type ReactNode, type Ref, use } from 'react';
import { FramingContext } from './framing.ts';

interface PageFrameProps {
  title: string;
  className?: string;
  panel: ReactNode;
  /** The choice of what the stage shows. */
  modes: ReactNode;
  /** A `PageStage`. */
  children: ReactNode;
}

/** The same places on every page: inputs at the side, the picture large, the transport below it. */
export function PageFrame({ title, className = '', panel, modes, children }: PageFrameProps) {
  const { isInner, showsPanel, corner, introduced } = use(FramingContext);
  const Frame = isInner ? 'div' : 'main';
  return (
    <Frame className={`page ${className} ${showsPanel ? '' : 'is-bare'} ${introduced ? 'is-plain' : ''}`}>
      {!isInner && <h1 className="visually-hidden">{title}</h1>}
      {showsPanel && <div className="page-panel">{panel}</div>}
      <div className="page-stage">
        <div className="page-modes">{isInner ? corner : modes}</div>
        {children}
      </div>
    </Frame>
  );
}

interface PageStageProps {
  hint: ReactNode;
  tools?: ReactNode;
  /** The transport and the narration. */
  footer: ReactNode;
  children: ReactNode;
}

/** Apart from the frame, so that a page can swap its stage without losing the panel or the keyboard's place. */
export function PageStage({ hint, tools, footer, children }: PageStageProps) {
  return (
    <>
      <p className="page-hint">{typeof hint === 'string' ? <Explained>{hint}</Explained> : hint}</p>
      <div className="page-tools">{tools}</div>
      <div className="page-picture">{children}</div>
      <div className="page-footer">{footer}</div>
    </>
  );
}

export function PanelSection({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <section className="panel-section">
      <div className="panel-head">
        <h2>{title}</h2>
        {action}
      </div>
      {children}
    </section>
  );
}

/** A remark in a panel, with one thing to do about it. */
export function Advice({
  children,
  action,
  onAct,
}: {
  children: ReactNode;
  action: string;
  onAct: () => void;
}) {
  return (
    <p className="advice">
      {children}{' '}
      <button type="button" className="link" onClick={onAct}>
        {action}
      </button>
    </p>
  );
}

/** A line above the picture that says what is wrong with it, and may offer a way out. */
export function Banner({ action, children }: { action?: ReactNode; children: ReactNode }) {
  return (
    <div className="banner" role="status">
      <p>{children}</p>
      {action}
    </div>
  );
}

/** On a narrow screen the inputs lie below the picture, where their error is out of view. */
function StaleBadge() {
  function showError({ currentTarget }: MouseEvent): void {
    currentTarget
      .closest('.page')
      ?.querySelector('.page-panel .problem')
      ?.scrollIntoView({ block: 'center' });
  }
  return (
    <div className="stale-badge">
      <p>Stale picture: the input has an error</p>
      {use(FramingContext).showsPanel && (
        <button type="button" className="link" onClick={showError}>
          Show the error
        </button>
      )}
    </div>
  );
}

/** Holds the picture. While the input has an error, the last good one stays up, marked and out of reach. */
export function PictureArea({
  isStale,
  ref,
  children,
}: {
  isStale: boolean;
  ref?: Ref<HTMLDivElement>;
  children: ReactNode;
}) {
  return (
    <div ref={ref} className="stage-view" tabIndex={-1}>
      <div className="stage-content" inert={isStale}>
        {children}
      </div>
      {isStale && <StaleBadge />}
    </div>
  );
}
