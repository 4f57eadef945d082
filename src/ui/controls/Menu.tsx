import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { create } from 'zustand';
import { beforeFirstIdle, during } from '../../browser/activity.ts';
import { reportFailure } from '../../browser/loadFailure.ts';
import { Button } from './Button.tsx';
import type { MenuProps } from './Dropdown.tsx';

/** The first picture does not need the code that opens a menu, so that is fetched once the picture is there. */
const useDropdown = create<Partial<typeof import('./Dropdown.tsx')>>(() => ({}));

async function loadDropdown(): Promise<void> {
  const { Root, Group, Item } = await during('loading', import('./Dropdown.tsx'));
  useDropdown.setState({ Root, Group, Item });
}

// A failure is reported when a menu is pressed.
beforeFirstIdle(() => loadDropdown().catch(() => undefined));

export function Menu(props: MenuProps) {
  const { Root } = useDropdown();
  const [wasPressed, setWasPressed] = useState(false);
  if (Root) return <Root {...props} defaultOpen={wasPressed} />;
  function open(): void {
    setWasPressed(true);
    loadDropdown().catch(reportFailure);
  }
  return (
    <Button isQuiet={props.isQuiet} disabled={props.disabled} aria-haspopup="menu" onClick={open}>
      {props.label}
      <ChevronDown size={14} aria-hidden />
    </Button>
  );
}

export function MenuGroup(props: { label: string; children: ReactNode }) {
  const { Group } = useDropdown();
  return Group && <Group {...props} />;
}

export function MenuItem(props: { onSelect: () => void; children: ReactNode }) {
  const { Item } = useDropdown();
  return Item && <Item {...props} />;
}
