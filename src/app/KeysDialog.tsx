import { Dialog } from '../ui/controls/Dialog.tsx';
import { SHORTCUTS } from '../ui/controls/shortcuts.ts';

const IN_A_PICTURE = [
  { shown: ['Tab'], does: 'Move between the picture’s inputs, switches and outputs' },
  { shown: ['←', '↑', '↓', '→'], does: 'Move among them' },
  { shown: ['Enter'], does: 'Follow or trace a bit, flip a switch, pick up or drop an output' },
  { shown: ['Esc'], does: 'Put an output back, or stop presenting' },
  { shown: ['Delete'], does: 'Remove a boundary, on Lanes' },
];

const { next, previous, present, blank, run, runToCursor, breakpoint, ...everywhere } = SHORTCUTS;
const GROUPS = {
  Everywhere: Object.values(everywhere),
  'The Stepper': [run, runToCursor, breakpoint],
  'In a picture': IN_A_PICTURE,
  'Lessons, slides and presenting': [
    next,
    previous,
    { shown: ['Page Down', 'Page Up'], does: 'The same, in a lesson' },
    present,
    blank,
  ],
};

export default function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog
      title="Keys"
      description="The same keys work on every page that has a use for them."
      className="is-wide"
      onClose={onClose}
    >
      <div className="key-groups">
        {Object.entries(GROUPS).map(([title, keys]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl className="keys">
              {keys.map(({ shown, does }) => (
                <div key={does}>
                  <dt>
                    {shown.map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dt>
                  <dd>{does}</dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
