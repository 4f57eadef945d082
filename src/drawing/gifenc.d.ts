/** The library has no types of its own. These are the parts that we use. */
declare module 'gifenc' {
  type Colours = number[][];
  export function quantize(pixels: Uint8ClampedArray, maxColours: number): Colours;
  export function applyPalette(pixels: Uint8ClampedArray, palette: Colours): Uint8Array;
  export function GIFEncoder(): {
    writeFrame: (
      indices: Uint8Array,
      width: number,
      height: number,
      options: {
        palette: Colours;
        delay: number;
        transparent: boolean;
        transparentIndex: number;
        dispose: number;
      },
    ) => void;
    finish: () => void;
    bytes: () => Uint8Array<ArrayBuffer>;
  };
}
