import { count, seededBytes } from './reference.ts';

/** Plain references for the picture kernels. They share nothing with the engine. */

export function seededPicture(width, height, seed, { isGrey = false, isTransparent = false } = {}) {
  const data = new Uint8ClampedArray(seededBytes(4 * width * height, seed));
  for (let at = 0; at < data.length; at += 4) {
    if (isGrey) data.fill(data[at], at, at + 3);
    if (!isTransparent) data[at + 3] = 255;
  }
  return { width, height, data };
}

const within = (value, size) => Math.max(0, Math.min(size - 1, value));

export function at({ width, height, data }, x, y, channel) {
  return data[4 * (within(y, height) * width + within(x, width)) + channel];
}

export function pictureOf(width, height, byteAt) {
  const data = Uint8ClampedArray.from(count(4 * width * height), (index) =>
    byteAt((index >> 2) % width, Math.floor(index / 4 / width), index % 4),
  );
  return { width, height, data };
}

const keepingAlpha = (source, byteAt) =>
  pictureOf(source.width, source.height, (x, y, c) => (c === 3 ? at(source, x, y, 3) : byteAt(x, y, c)));
const opaque = (source, byteAt) =>
  pictureOf(source.width, source.height, (x, y, c) => (c === 3 ? 255 : byteAt(x, y, c)));
const sums = (source, sum) => [
  keepingAlpha(source, sum),
  keepingAlpha(source, (...place) => sum(...place) & 255),
];
const block = (picture, x, y, channel) =>
  count(8).map((row) => count(8).map((column) => at(picture, x + column, y + row, channel)));
const turned = (rows) => rows.map((_, column) => rows.map((row) => row[column]));

export function aan(x) {
  const c1 = (v) => {
    const once = (v >> 2) + v;
    return (((once >> 3) + once) >> 1) + (v >> 8);
  };
  const c2 = (v) => (v >> 1) + (((v >> 2) + v) >> 5);
  const c3 = (v) => [1, 1, 3, 2].reduce((sum, places) => (sum >> places) + v, v);
  const c4 = (v) => (((v >> 1) + v) >> 2) + (v >> 7);
  const [s, d] = [1, -1].map((sign) => count(4).map((i) => x[i] + sign * x[7 - i]));
  const [e, f, g, h] = [s[0] + s[3], s[0] - s[3], s[1] + s[2], s[1] - s[2]];
  const [a, b, c] = [d[3] + d[2], d[2] + d[1], d[1] + d[0]];
  const [m, n] = [c2(a) + c4(a - c), c3(c) + c4(a - c)];
  const [j, k] = [d[0] + c1(b), d[0] - c1(b)];
  return [e + g, j + n, f + c1(h + f), k - m, e - g, k + m, f - c1(h + f), j - n];
}

/** `undefined` is a pixel outside the object. */
export function padLine(line) {
  return line.map((_, place) => {
    const left = line.slice(0, place + 1).findLast((pixel) => pixel !== undefined);
    const right = line.slice(place).find((pixel) => pixel !== undefined);
    if (left === undefined || right === undefined) return left ?? right;
    return ((left + right) >> 1) | ((left + right) & 1);
  });
}

/** From the pictures shown before, and the settings, to the pictures after. */
export const REFERENCES = {
  brighten: ([source], { brightness }) => sums(source, (...place) => at(source, ...place) + brightness),
  blend: ([first, second]) => sums(first, (...place) => at(first, ...place) + at(second, ...place)),
  chroma([image, background], { key, tolerance }) {
    const isKey = (x, y) =>
      [...Buffer.from(key, 'hex')].every((byte, c) => Math.abs(at(image, x, y, c) - byte) <= tolerance);
    const choosing = (keyed, other) =>
      keepingAlpha(image, (x, y, c) => (isKey(x, y) ? keyed : other)(x, y, c));
    const [behind, front] = [background, image].map(
      (picture) =>
        (...place) =>
          at(picture, ...place),
    );
    const [black, white] = [() => 0, () => 255];
    return [
      choosing(behind, front),
      choosing(white, black),
      choosing(behind, black),
      choosing(white, front),
      choosing(black, front),
    ];
  },
  median: ([noisy]) => [
    keepingAlpha(
      noisy,
      (x, y, c) =>
        count(9)
          .map((i) => at(noisy, x - 1 + (i % 3), y - 1 + Math.floor(i / 3), c))
          .sort((a, b) => a - b)[4],
    ),
  ],
  sad: ([frame, next], { dx, dy }) => [
    opaque(frame, (x, y) => {
      const [here, there] = [
        block(frame, x & ~7, y & ~7, 0).flat(),
        block(next, (x & ~7) + dx, (y & ~7) + dy, 0).flat(),
      ];
      return Math.ceil(here.reduce((sum, pixel, i) => sum + Math.abs(pixel - there[i]), 0) / 8);
    }),
  ],
  transpose: ([source]) => [pictureOf(source.height, source.width, (x, y, c) => at(source, y, x, c))],
  dct: ([grey]) => [
    opaque(grey, (x, y) => {
      const coefficient = turned(turned(block(grey, x & ~7, y & ~7, 0)).map(aan)).map(aan)[y % 8][x % 8];
      return Math.round((255 * Math.log(1 + Math.abs(coefficient) / 8)) / Math.log(2041));
    }),
  ],
  padding: ([object]) => [
    opaque(object, (x, y, c) => {
      const masks = block(object, x & ~7, y & ~7, 3);
      const pixels = block(object, x & ~7, y & ~7, c).map((row, r) =>
        row.map((pixel, column) => (masks[r][column] ? pixel : undefined)),
      );
      return turned(turned(pixels).map(padLine)).map(padLine)[y % 8][x % 8] ?? 0;
    }),
  ],
  steganography([source], { message }) {
    const letters = Buffer.from(`${message}\0`);
    const across = source.width >> 3;
    const bit = (x, y) =>
      x >> 3 < across ? (letters[(y * across + (x >> 3)) % letters.length] >> (x % 8)) & 1 : 0;
    return [
      keepingAlpha(source, (x, y, c) => (at(source, x, y, c) & 254) | bit(x, y)),
      keepingAlpha(source, (x, y) => 255 * bit(x, y)),
    ];
  },
};
