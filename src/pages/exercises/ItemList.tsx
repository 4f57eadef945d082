import { ArrowDown, ArrowUp, Pencil, Trash2 } from 'lucide-react';
import { detailOf, KIND_FACTS, LEVELS, MAX_POINTS, titleOf } from '../../engine/exercises/ids.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { Select } from '../../ui/controls/Choice.tsx';
import { NumberField } from '../../ui/controls/TextField.tsx';
import { fieldsOf, type Item, listOf } from './items.ts';
import { change, useSetup } from './store.ts';

export function ItemList() {
  const assignment = useSetup('seed', 'items', 'own', 'points');
  const list = listOf(assignment);
  const setList = (changed: Item[], merge?: string) =>
    change({ ...fieldsOf(changed, assignment.seed), number: 1 }, merge);

  function move(from: number, to: number, button: HTMLElement): void {
    if (!list[to]) return;
    setList(list.toSpliced(from, 1).toSpliced(to, 0, list[from]));
    // The keyboard's focus goes with the exercise, so that pressing again moves it further.
    const row = button.closest('ol')?.children[to];
    row?.querySelector<HTMLElement>(`[data-moves="${button.dataset.moves}"]`)?.focus();
  }

  return (
    <ol className="item-list" aria-label="Exercises">
      {list.map(({ id, points }, index) => {
        const number = index + 1;
        const moving = (by: number) => ({
          'data-moves': by,
          'aria-disabled': !list[index + by],
          onClick: ({ currentTarget }: { currentTarget: HTMLElement }) =>
            move(index, index + by, currentTarget),
        });
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: an exercise is its number
          <li key={index}>
            <h3>
              {number}. {titleOf(id)}
            </h3>
            <span>
              <IconButton label={`Move exercise ${number} up`} icon={ArrowUp} {...moving(-1)} />
              <IconButton label={`Move exercise ${number} down`} icon={ArrowDown} {...moving(1)} />
              <IconButton
                label={`Remove exercise ${number}`}
                icon={Trash2}
                onClick={() => setList(list.toSpliced(index, 1))}
              />
            </span>
            {'own' in id ? (
              <Button
                icon={Pencil}
                aria-label={`Edit exercise ${number}`}
                onClick={() => change({ view: 'edit', number })}
              >
                <span>{detailOf(id) || 'Edit'}</span>
              </Button>
            ) : (
              <Select
                label={`Level of exercise ${number}`}
                hidesLabel
                options={LEVELS.map((value) => ({ value, label: KIND_FACTS[id.kind].sizes[value - 1] }))}
                value={id.level}
                onChange={(level) => setList(list.with(index, { id: { ...id, level }, points }))}
              />
            )}
            <div className="item-points">
              <NumberField
                label={`Points for exercise ${number}`}
                hidesLabel
                value={points}
                max={MAX_POINTS}
                onChange={(worth) => setList(list.with(index, { id, points: worth }), `points ${index}`)}
              />
              {points === 1 ? 'point' : 'points'}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
