import { Dialog } from '../views/controls/Dialog.tsx';
import { SHORTCUTS } from '../views/controls/shortcuts.ts';

const IN_A_PICTURE = [
  { shown: ['Tab'], does: 'Move between the picture’s inputs, switches and outputs' },
  { shown: ['←', '↑', '↓', '→'], does: 'Move among them' },
  { shown: ['Enter'], does: 'Follow or trace a bit, flip a switch, pick up or drop an output' },
  { shown: ['Esc'], does: 'Put an output back, or stop presenting' },
  { shown: ['Delete'], does: 'Remove a lane boundary' },
];

export default function KeysDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog
      title="Keys"
      description="The same keys work on every page that has a use for them."
      onClose={onClose}
    >
      <dl className="keys">
        {[...Object.values(SHORTCUTS), ...IN_A_PICTURE].map(({ shown, does }) => (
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
    </Dialog>
  );
}
