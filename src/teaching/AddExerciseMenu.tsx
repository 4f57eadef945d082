import { reportFailure } from '../browser/loadFailure.ts';
import { warnOfBadInput } from '../browser/notices.ts';
import { KIND_FACTS, KINDS, type Kind } from '../engine/exercises/ids.ts';
import type { OwnExercise } from '../engine/exercises/own/options.ts';
import { Menu, MenuGroup, MenuItem } from '../ui/controls/Menu.tsx';
import { useShell } from '../ui/page/shell.ts';
import { draftOf, EXERCISE_PAGES } from './drafts.ts';

interface AddExerciseMenuProps {
  label: string;
  onOwn: (own: OwnExercise) => void;
  onGenerated: (kind: Kind) => void;
}

export function AddExerciseMenu({ label, onOwn, onGenerated }: AddExerciseMenuProps) {
  const { ownPicture } = useShell();
  const add = (work: () => void | Promise<void>) => warnOfBadInput(work).catch(reportFailure);
  return (
    <Menu label={label}>
      <MenuGroup label="Your own">
        {Object.entries(EXERCISE_PAGES).map(([page, name]) => (
          <MenuItem key={page} onSelect={() => add(async () => onOwn(await draftOf(ownPicture(page))))}>
            From {name}, as you left it
          </MenuItem>
        ))}
      </MenuGroup>
      <MenuGroup label="Generated">
        {KINDS.map((kind) => (
          <MenuItem key={kind} onSelect={() => add(() => onGenerated(kind))}>
            {KIND_FACTS[kind].name}
          </MenuItem>
        ))}
      </MenuGroup>
    </Menu>
  );
}
