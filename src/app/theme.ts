import { create } from 'zustand';
import type { Theme } from '../drawing/paint.ts';

const STORAGE_KEY = 'bitloom:theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // With storage blocked, the system's choice stands.
  }
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: 'light' }));

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  applyTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // The choice still holds until the tab closes.
  }
}

export function startTheme(): void {
  applyTheme(preferredTheme());
  systemIsDark.addEventListener('change', () => applyTheme(preferredTheme()));
}
