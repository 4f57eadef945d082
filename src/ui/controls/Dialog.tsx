import * as Primitive from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from './Button.tsx';

interface DialogProps {
  title: string;
  description: string;
  className?: string;
  onClose: () => void;
  children: ReactNode;
}

export function Dialog({ title, description, className = '', onClose, children }: DialogProps) {
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className="dialog-overlay" />
        <Primitive.Content className={`dialog ${className}`} onCloseAutoFocus={() => opener?.focus()}>
          <div className="dialog-head">
            <Primitive.Title>{title}</Primitive.Title>
            <Button aria-label="Close" icon={X} isQuiet className="button-icon" onClick={onClose} />
          </div>
          <Primitive.Description className="hint">{description}</Primitive.Description>
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
