import { X } from 'lucide-react';
import { dismissNotice, useNotice } from '../state/notices.ts';
import { Button, IconButton } from '../views/controls/Button.tsx';

export function NoticeBar() {
  const { notice } = useNotice();
  return (
    <div className="notice-anchor" aria-live="polite">
      {notice && (
        <div className={`notice notice-${notice.kind}`} role={notice.kind === 'warning' ? 'alert' : 'status'}>
          <p>{notice.text}</p>
          {notice.action && <Button onClick={notice.action.run}>{notice.action.label}</Button>}
          <IconButton label="Dismiss" icon={X} onClick={dismissNotice} />
        </div>
      )}
    </div>
  );
}
