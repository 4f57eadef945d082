import { Minimize } from 'lucide-react';
import { useEffect, useState } from 'react';
import { setPresenting } from '../browser/presenting.ts';
import { IconButton } from '../ui/controls/Button.tsx';
import { useShortcuts } from '../ui/controls/shortcuts.ts';

/** The ways out of presenting, and a clicker's key that blanks the screen. */
export default function Presenter() {
  const [isBlank, setIsBlank] = useState(false);
  useShortcuts({ blank: () => setIsBlank(!isBlank) });
  useEffect(() => {
    const listening = new AbortController();
    document.addEventListener(
      'fullscreenchange',
      () => document.fullscreenElement || setPresenting(false),
      listening,
    );
    window.addEventListener(
      'keydown',
      (event) => {
        // A clicker's start key would reload the page.
        if (event.key === 'F5') event.preventDefault();
        if (event.key === 'Escape' && !event.defaultPrevented) setPresenting(false);
      },
      listening,
    );
    return () => listening.abort();
  }, []);
  return (
    <>
      <IconButton
        label="Stop presenting"
        icon={Minimize}
        className="stop-presenting"
        onClick={() => setPresenting(false)}
      />
      {isBlank && (
        <button
          type="button"
          className="blank-screen"
          aria-label="Show the picture again"
          onClick={() => setIsBlank(false)}
        />
      )}
    </>
  );
}
