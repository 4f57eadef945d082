import { hcl } from 'd3-color';

export type Theme = 'light' | 'dark';

/** A theme token from tokens.css, or a colour that is the same in both themes. */
export type Paint =
  | 'paper'
  | 'panel'
  | 'sunken'
  | 'edge'
  | 'ghost'
  | 'ink'
  | 'muted'
  | 'accent'
  | 'danger'
  | 'side-a'
  | 'side-b'
  | `#${string}`;

/** Turns a paint into a CSS colour. */
export type Palette = (paint: Paint) => string;

export const livePalette: Palette = (paint) => (paint.startsWith('#') ? paint : `var(--${paint})`);

/** Token fills are light in both themes, so their labels are dark in both. */
export const TOKEN_INK: Paint = '#1c1c28';

export interface OriginColours {
  wire: Paint;
  fill: Paint;
}

function coloursAt(angle: number, saturation: number): OriginColours {
  return {
    wire: hcl(angle, 58 * saturation, 59).formatHex() as Paint,
    fill: hcl(angle, 36 * saturation, 84).formatHex() as Paint,
  };
}

/** Worked out once, since every token asks for its colours in every frame. */
const SCALE = Array.from({ length: 256 }, (_, step) => coloursAt(25 + (330 * step) / 256, 1));
const GREY = coloursAt(0, 0);

/** The colours of a bit, by where it came from. `hue` runs from 0 to below 1; padding has none and is grey. */
export function originColours(hue: number | undefined): OriginColours {
  return hue === undefined ? GREY : SCALE[Math.floor(hue * SCALE.length)];
}

export const greyPaint = (shade: number): Paint => `#${shade.toString(16).padStart(2, '0').repeat(3)}`;
