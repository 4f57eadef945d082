export const [RED, GREEN, BLUE, ALPHA] = [0, 1, 2, 3];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export function blankPicture(width: number, height: number): Picture {
  return { width, height, data: new Uint8ClampedArray(4 * width * height) };
}

/** `paint` sets the four bytes from `at`. */
export function paintedPicture(
  width: number,
  height: number,
  paint: (data: Picture['data'], at: number, x: number, y: number) => void,
): Picture {
  const picture = blankPicture(width, height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) paint(picture.data, 4 * (y * width + x), x, y);
  return picture;
}

/** Outside the picture, it gives the nearest pixel inside. */
export function offsetOf({ width, height }: Picture, x: number, y: number): number {
  return 4 * (Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x)));
}

/** Takes each pixel from the place in `source` that `from` gives. */
export function resampled(
  source: Picture,
  width: number,
  height: number,
  from: (x: number, y: number) => number,
): Picture {
  const picture = blankPicture(width, height);
  const [pixels, sourcePixels] = [picture, source].map(({ data }) => new Uint32Array(data.buffer));
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels[y * width + x] = sourcePixels[from(x, y) / 4];
  return picture;
}

function memoizeLast(test: (data: Picture['data'], at: number) => boolean): (picture: Picture) => boolean {
  const known = new WeakMap<Picture, boolean>();
  return (picture) => {
    if (!known.has(picture)) {
      let at = 0;
      while (at < picture.data.length && test(picture.data, at)) at += 4;
      known.set(picture, at === picture.data.length);
    }
    return known.get(picture) as boolean;
  };
}

export const isGrey = memoizeLast(
  (data, at) => data[at] === data[at + GREEN] && data[at] === data[at + BLUE],
);
export const isOpaque = memoizeLast((data, at) => data[at + ALPHA] === 255);

/** Brightness, by the weights of ITU-R BT.601 in 256ths. */
export function greyOf({ width, height, data: colours }: Picture): Picture {
  return paintedPicture(width, height, (data, at) => {
    const grey = (77 * colours[at] + 150 * colours[at + GREEN] + 29 * colours[at + BLUE]) >> 8;
    for (let channel = 0; channel < ALPHA; channel++) data[at + channel] = grey;
    data[at + ALPHA] = colours[at + ALPHA];
  });
}

/** Lays one channel of a box out row by row, a byte at every `step`. */
export function readBox(
  picture: Picture,
  channel: number,
  { x, y, width, height }: Box,
  memory: Uint8Array,
  address: number,
  step = 1,
): void {
  const { data } = picture;
  const isInside = x >= 0 && x + width <= picture.width;
  let at = address;
  for (let row = y; row < y + height; row++) {
    const start = offsetOf(picture, x, row) + channel;
    for (let column = 0; column < width; column++, at += step)
      memory[at] = data[isInside ? start + 4 * column : offsetOf(picture, x + column, row) + channel];
  }
}

/** The inverse of `readBox`, for the part of the box that is in the picture. It writes the same to every channel given. */
export function writeBox(
  picture: Picture,
  channels: readonly number[],
  { x, y, width, height }: Box,
  bytes: ArrayLike<number>,
  address = 0,
): void {
  const { data } = picture;
  const columns = Math.min(width, picture.width - x);
  const rows = Math.min(height, picture.height - y);
  for (const channel of channels) {
    for (let row = 0; row < rows; row++) {
      const start = 4 * ((y + row) * picture.width + x) + channel;
      for (let column = 0; column < columns; column++)
        data[start + 4 * column] = bytes[address + row * width + column];
    }
  }
}

/** Rows of red, green, blue and alpha bytes. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}
