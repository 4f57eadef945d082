import { X } from 'lucide-react';
import { recordQuietly, useProgress } from '../browser/progress.ts';
import { IconButton } from '../ui/controls/Button.tsx';

const decline = () => recordQuietly('welcome', 'seen');

/** Offers the first lesson until the visitor has declined it, or has any progress at all. */
export function Welcome() {
  if (useProgress((entries) => Object.keys(entries).length > 0)) return null;
  return (
    <span className="welcome">
      <a href="#/lessons?lesson=slow">
        <span className="wide-only">New here?</span> Take a lesson
      </a>
      <IconButton label="No lesson, thanks" icon={X} onClick={decline} />
    </span>
  );
}
