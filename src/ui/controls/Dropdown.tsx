import * as Dropdown from '@radix-ui/react-dropdown-menu';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { Button } from './Button.tsx';

export interface MenuProps {
  label: string;
  isQuiet?: boolean;
  disabled?: boolean;
  children: ReactNode;
}

export function Root({
  label,
  isQuiet,
  disabled,
  defaultOpen,
  children,
}: MenuProps & { defaultOpen: boolean }) {
  // After a choice by pointer, focus on the trigger would make Space reopen the menu instead of playing.
  const usedPointer = useRef(false);
  return (
    <Dropdown.Root modal={false} defaultOpen={defaultOpen}>
      <Dropdown.Trigger asChild disabled={disabled}>
        <Button isQuiet={isQuiet}>
          {label}
          <ChevronDown size={14} aria-hidden />
        </Button>
      </Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          className="menu"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onPointerUp={() => {
            usedPointer.current = true;
          }}
          onCloseAutoFocus={(event) => {
            if (usedPointer.current) event.preventDefault();
            usedPointer.current = false;
          }}
        >
          {children}
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  );
}

export function Group({ label, children }: { label: string; children: ReactNode }) {
  return (
    <Dropdown.Group className="menu-group" aria-label={label}>
      <Dropdown.Label className="menu-label">{label}</Dropdown.Label>
      {children}
    </Dropdown.Group>
  );
}

export function Item(props: { onSelect: () => void; children: ReactNode }) {
  return <Dropdown.Item className="menu-item" {...props} />;
}
