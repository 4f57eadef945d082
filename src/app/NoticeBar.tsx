import { TriangleAlert, X } from 'lucide-react';
import { dismissNotice, type Notice, pin, unpin, useNotice } from '../browser/notices.ts';
import { useUnsaved } from '../browser/storage/failures.ts';
import { Button, IconButton } from '../ui/controls/Button.tsx';

function NoticeLine({
  notice: { kind, text, action },
  onDismiss,
}: {
  notice: Notice;
  onDismiss: () => void;
}) {
  return (
    <div className={`notice notice-${kind}`} role={kind === 'warning' ? 'alert' : 'status'}>
      <p>{text}</p>
      {action && <Button onClick={action.run}>{action.label}</Button>}
      <IconButton label="Dismiss" icon={X} onClick={onDismiss} />
    </div>
  );
}

export function NoticeBar() {
  const { notice, pinned } = useNotice();
  return (
    <div className="notice-anchor" aria-live="polite">
      {Object.entries(pinned).map(([key, own]) => (
        <NoticeLine key={key} notice={own} onDismiss={() => unpin(key)} />
      ))}
      {notice && <NoticeLine notice={notice} onDismiss={dismissNotice} />}
    </div>
  );
}

/** Stays in the page bar after a warning about storage is dismissed, and brings it back. */
export function UnsavedSign() {
  const warnings = Object.entries(useUnsaved()).filter(
    (entry): entry is [string, Notice] => entry[1] !== undefined,
  );
  if (warnings.length === 0) return null;
  function showAgain(): void {
    for (const [key, notice] of warnings) pin(key, notice);
  }
  return (
    <Button className="unsaved-sign" icon={TriangleAlert} aria-label="Not saved" onClick={showAgain}>
      <span className="wide-only">Not saved</span>
    </Button>
  );
}
