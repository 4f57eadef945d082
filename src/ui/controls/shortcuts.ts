import { useEffect, useEffectEvent } from 'react';

interface Shortcut {
  /** `KeyboardEvent.key` values, after `Mod+` for Ctrl or ⌘. */
  keys: string[];
  shown: string[];
  does: string;
}

/** The handlers and the list behind `?` both read this table. */
export const SHORTCUTS = {
  play: { keys: [' '], shown: ['Space'], does: 'Play or pause' },
  forward: { keys: ['ArrowRight', 'PageDown'], shown: ['→', 'Page Down'], does: 'Step forward' },
  back: { keys: ['ArrowLeft', 'PageUp'], shown: ['←', 'Page Up'], does: 'Step back' },
  start: { keys: ['Home'], shown: ['Home'], does: 'Jump to the start' },
  end: { keys: ['End'], shown: ['End'], does: 'Jump to the end' },
  run: {
    keys: ['F8', 'Mod+enter'],
    shown: ['F8', 'Ctrl+Enter'],
    does: 'Run a program to its next breakpoint, or stop it',
  },
  runToCursor: { keys: ['F4'], shown: ['F4'], does: 'Run to the cursor' },
  breakpoint: { keys: ['F9'], shown: ['F9'], does: 'Set or clear a breakpoint at the cursor' },
  zoomIn: { keys: ['+', '='], shown: ['+'], does: 'Zoom in' },
  zoomOut: { keys: ['-'], shown: ['−'], does: 'Zoom out' },
  fit: { keys: ['0'], shown: ['0'], does: 'Fit the picture' },
  present: { keys: ['f'], shown: ['F'], does: 'Present, or stop presenting' },
  next: { keys: ['n'], shown: ['N'], does: 'Go to the next slide, or the next part of a lesson' },
  previous: { keys: ['p'], shown: ['P'], does: 'Go to the one before' },
  blank: { keys: ['b', '.'], shown: ['B', '.'], does: 'Blank the screen while presenting' },
  undo: { keys: ['Mod+z'], shown: ['Ctrl+Z'], does: 'Undo' },
  redo: { keys: ['Mod+Shift+z', 'Mod+y'], shown: ['Ctrl+Shift+Z'], does: 'Redo' },
  search: {
    keys: ['Mod+k'],
    shown: ['Ctrl+K'],
    does: 'Find a term, instruction, circuit, example, lesson or paper',
  },
  help: { keys: ['?'], shown: ['?'], does: 'Show this list' },
} satisfies Record<string, Shortcut>;

type ShortcutName = keyof typeof SHORTCUTS;

/** A control that was clicked keeps the focus, but its user still expects Space to play and arrows to step. */
let lastClicked: Element | null = null;
globalThis.addEventListener?.('pointerdown', ({ target }) => {
  lastClicked =
    target instanceof Element ? target.closest('button, label, summary, select, .slider input') : null;
});
globalThis.addEventListener?.(
  'keydown',
  ({ key }) => {
    if (key === 'Tab' || key === 'Enter') lastClicked = null;
  },
  true,
);

/** Whether the user reached this element by keyboard, and so expects it to use its own keys. */
export function isKeyboardFocus(element: Element): boolean {
  return !lastClicked?.contains(element);
}

function chordOf({ key, ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  if (!ctrlKey && !metaKey) return key;
  return `Mod+${shiftKey ? 'Shift+' : ''}${key.toLowerCase()}`;
}

function focusKeepsKey(target: Element, chord: string): boolean {
  if (target.closest('[role=menu], [role=dialog]')) return true;
  if (/^F\d/.test(chord)) return false;
  if (target.closest('.cm-editor')) return !chord.startsWith('Mod+');
  // A clicker's keys work even while the cursor is still in the text that was just pasted.
  if (chord.startsWith('Mod+') || chord.startsWith('Page'))
    return target.matches('[data-scrolls]') && chord.startsWith('Page');
  if (target.matches('textarea, input[type=text], input[type=number]')) return true;
  if (!isKeyboardFocus(target)) return false;
  if (chord === ' ') return target.matches('button, summary, select');
  if (target.matches('select')) return chord !== '?';
  return target.matches('input[type=radio], .slider input, [data-scrolls]') && chord.length > 1;
}

/** A handler that returns false leaves its key to the fallbacks, which hear only the keys that no other took. */
export function useShortcuts(
  handlers: Partial<Record<ShortcutName, (event: KeyboardEvent) => unknown>>,
  isFallback = false,
): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const chord = chordOf(event);
    if (event.defaultPrevented || event.altKey || focusKeepsKey(event.target as Element, chord)) return;
    const name = (Object.keys(handlers) as ShortcutName[]).find((candidate) =>
      SHORTCUTS[candidate].keys.includes(chord),
    );
    if (!name || handlers[name]?.(event) === false) return;
    event.preventDefault();
    // Firefox clicks a focused button when Space is released, whatever was done when it went down.
    if (chord === ' ' && event.target instanceof HTMLButtonElement) event.target.blur();
  });
  useEffect(() => {
    // An event reaches the document before the window.
    const listener: GlobalEventHandlers = isFallback ? window : document;
    listener.addEventListener('keydown', onKeyDown);
    return () => listener.removeEventListener('keydown', onKeyDown);
  }, [isFallback]);
}
