import type { PictureId } from './options.ts';
import { type Picture, paintedPicture } from './picture.ts';

/** The pictures that ship with Bitloom. Each is a function of the place in a unit square, with y downward. */

const SIZE = 256;

type Colour = [red: number, green: number, blue: number, alpha?: number];
type Scene = (x: number, y: number) => Colour;

function blend(from: Colour, to: Colour, share: number): Colour {
  const part = Math.max(0, Math.min(1, share));
  const mixed = (channel: 0 | 1 | 2) => from[channel] + (to[channel] - from[channel]) * part;
  return [mixed(0), mixed(1), mixed(2)];
}

const BLACK: Colour = [0, 0, 0];
const WHITE: Colour = [255, 255, 255];
const HORIZON = 0.64;

function ridge(x: number, height: number, phase: number): number {
  return (
    height +
    0.045 * Math.sin(7 * x + phase) +
    0.02 * Math.sin(17 * x + 2 * phase) +
    0.008 * Math.sin(43 * x + phase)
  );
}

function skyAndHills(x: number, y: number): Colour {
  if (y > ridge(x, 0.6, 2.4) + 0.1 * Math.sin(Math.PI * x)) return [34, 30, 66];
  if (y > ridge(x, 0.53, 0.6)) return blend([112, 66, 118], [70, 48, 100], (y - 0.45) * 6);
  const fromSun = Math.hypot(x - 0.62, y - 0.36);
  if (fromSun < 0.1) return [255, 238, 178];
  const sky =
    y < 0.28
      ? blend([28, 44, 110], [168, 84, 138], y / 0.28)
      : blend([168, 84, 138], [250, 160, 84], (y - 0.28) / 0.24);
  return blend(sky, [255, 208, 128], 0.75 - 3 * fromSun);
}

function sunset(x: number, y: number): Colour {
  const isHull = y > 0.84 && y < 0.87 && Math.abs(x - 0.26) < 0.11 - 1.2 * (y - 0.84);
  if (isHull) return [24, 18, 34];
  const sailWidth = (y - 0.64) * (x > 0.26 ? 0.5 : 0.32);
  if (y < 0.83 && Math.abs(x - 0.26) > 0.004 && Math.abs(x - 0.26) < sailWidth)
    return x > 0.26 ? [244, 232, 214] : [214, 70, 62];
  if (y < HORIZON) return skyAndHills(x, y);
  const depth = y - HORIZON;
  return blend(
    skyAndHills(x + 0.05 * depth * Math.sin(130 * y), HORIZON - 1.15 * depth),
    [16, 40, 84],
    0.3 + depth,
  );
}

const STRIPES: Colour[] = [
  [226, 58, 62],
  [250, 200, 60],
  [56, 108, 220],
  [244, 240, 232],
];

function balloon(x: number, y: number): Colour | undefined {
  const across = x - 0.5;
  const halfWidth = y < 0.46 ? Math.sqrt(Math.max(0, 0.3 ** 2 - (y - 0.37) ** 2)) : 0.286 - 0.78 * (y - 0.46);
  if (y < 0.74 && Math.abs(across) < halfWidth) {
    const turn = Math.asin(across / halfWidth) / Math.PI + 0.5;
    return blend(STRIPES[Math.floor(turn * 9) % STRIPES.length], BLACK, 0.9 * (turn - 0.35) ** 2);
  }
  if (y > 0.82 && y < 0.92 && Math.abs(across) < 0.058)
    return blend([168, 112, 58], BLACK, 0.2 * (Math.floor(y * 64) % 2));
  const isRope = y >= 0.74 && y <= 0.82 && Math.abs(Math.abs(across) - (0.064 - 0.15 * (y - 0.74))) < 0.005;
  return isRope ? [70, 48, 32] : undefined;
}

/** Rings that get finer outward, a ramp and some bars: all grey. */
function chart(x: number, y: number): Colour {
  if (y > 0.88) return blend(BLACK, WHITE, x);
  if (y > 0.76) return blend(BLACK, WHITE, 0.1 + 0.7 * (Math.floor(2 ** (2 + 4 * x)) % 2));
  return blend(BLACK, WHITE, 0.35 + 0.3 * Math.cos(210 * ((x - 0.5) ** 2 + (y - 0.38) ** 2)));
}

const GENERATED: Record<Exclude<PictureId, 'own'>, { scene: Scene; isSmooth: boolean }> = {
  sunset: { scene: sunset, isSmooth: true },
  // A key and a mask need hard edges. The screen is lit a little unevenly, as real ones are.
  balloon: {
    scene: (x, y) => balloon(x, y) ?? blend([34, 177, 76], BLACK, 0.16 * ((x - 0.5) ** 2 + (y - 0.5) ** 2)),
    isSmooth: false,
  },
  sticker: { scene: (x, y) => balloon(x, y) ?? [0, 0, 0, 0], isSmooth: false },
  chart: { scene: chart, isSmooth: false },
};

export function generate(id: keyof typeof GENERATED): Picture {
  const { scene, isSmooth } = GENERATED[id];
  return paintedPicture(SIZE, SIZE, (data, at, x, y) => {
    const sample = (within: number) => scene((x + within) / SIZE, (y + within) / SIZE);
    const colour = isSmooth ? blend(sample(0.25), sample(0.75), 0.5) : sample(0.5);
    for (let channel = 0; channel < 4; channel++) data[at + channel] = colour[channel] ?? 255;
  });
}
