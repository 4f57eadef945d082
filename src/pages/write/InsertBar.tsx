import { Image } from 'lucide-react';
import { ownExerciseBlock } from '../../engine/lessons/blocks.ts';
import { writeBlock } from '../../engine/lessons/fieldText.ts';
import { END } from '../../engine/lessons/options.ts';
import { AddExerciseMenu } from '../../teaching/AddExerciseMenu.tsx';
import { freshSeed } from '../../teaching/drafts.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { useShell } from '../../ui/page/shell.ts';

const QUESTION = writeBlock('question', [
  ['ask', 'What will happen?'],
  ['right', 'The right answer'],
  ['wrong', 'A wrong answer'],
]);
const NOTES = '```notes\nWhat to say here.\n```';

export function InsertBar({ onInsert }: { onInsert: (block: string) => void }) {
  const { picturePages, ownPicture, pictureBlock } = useShell();
  const [last, ...others] = picturePages();
  function insertPicture(page: string): void {
    const picture = ownPicture(page);
    onInsert(pictureBlock(picture, [picture.step, END]));
  }
  return (
    <fieldset className="insert-bar" aria-label="Insert">
      <Button icon={Image} onClick={() => insertPicture(last.id)}>
        Insert the picture of {last.title}
      </Button>
      <Menu label="Other picture">
        {others.map(({ id, title }) => (
          <MenuItem key={id} onSelect={() => insertPicture(id)}>
            From {title}, as you left it
          </MenuItem>
        ))}
      </Menu>
      <Button onClick={() => onInsert(`${QUESTION}\n\nThe explanation, which is shown after the answer.`)}>
        Question
      </Button>
      <AddExerciseMenu
        label="Exercise"
        onOwn={(own) => onInsert(ownExerciseBlock(own))}
        onGenerated={(kind) =>
          onInsert(
            writeBlock(
              'exercise',
              Object.entries({ kind, level: '1', seed: String(freshSeed()), points: '1' }),
            ),
          )
        }
      />
      <Button onClick={() => onInsert(NOTES)}>Notes</Button>
    </fieldset>
  );
}
