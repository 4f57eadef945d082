import type { Palette, Theme } from './paint.ts';

/** The colours of tokens.css, for a figure that leaves the page or never was on one. A test keeps the two alike. */
export const THEMES: Record<Theme, Record<string, string>> = {
  light: {
    paper: '#ffffff',
    panel: '#f7f7fa',
    sunken: '#ececf2',
    edge: '#8a8a9c',
    ghost: '#d3d3de',
    ink: '#1c1c28',
    muted: '#5b5b6e',
    accent: '#4f46e5',
    danger: '#c0202f',
    'side-a': '#0a7486',
    'side-b': '#b45309',
  },
  dark: {
    paper: '#14141c',
    panel: '#1b1b25',
    sunken: '#292937',
    edge: '#727288',
    ghost: '#3b3b4c',
    ink: '#ececf4',
    muted: '#a5a5b9',
    accent: '#a5a0ff',
    danger: '#ff8d94',
    'side-a': '#4fd0e0',
    'side-b': '#fbb454',
  },
};

export function fixedPalette(theme: Theme): Palette {
  return (paint) => THEMES[theme][paint] ?? paint;
}
