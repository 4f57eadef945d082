import { useState } from 'react';
import { Button } from './Button.tsx';

interface ConfirmButtonProps {
  label: string;
  /** Says exactly what will be lost. */
  question: string;
  confirmLabel: string;
  onConfirm: () => void;
}

/** For what Undo cannot bring back. It asks in its own place, and the keyboard lands on the safe answer. */
export function ConfirmButton({ label, question, confirmLabel, onConfirm }: ConfirmButtonProps) {
  const [stage, setStage] = useState<'first' | 'asking' | 'answered'>('first');
  if (stage !== 'asking') {
    return (
      <Button autoFocus={stage === 'answered'} onClick={() => setStage('asking')}>
        {label}
      </Button>
    );
  }
  function confirm(): void {
    setStage('answered');
    onConfirm();
  }
  return (
    <div className="confirm" role="alert">
      <p>{question}</p>
      <div className="button-row">
        <Button onClick={confirm}>{confirmLabel}</Button>
        <Button autoFocus onClick={() => setStage('answered')}>
          Cancel
        </Button>
      </div>
    </div>
  );
}
