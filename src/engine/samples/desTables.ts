/** The tables of FIPS 46-3 that are not in the catalogue. */

export const KEY_SHIFTS = [1, 1, 2, 2, 2, 2, 2, 2, 1, 2, 2, 2, 2, 2, 2, 1];

/** Four rows of sixteen hex digits each. */
const S_BOXES = [
  'E4D12FB83A6C5907 0F74E2D1A6CB9538 41E8D62BFC973A50 FC8249175B3EA06D',
  'F18E6B34972DC05A 3D47F28EC01A69B5 0E7BA4D158C6932F D8A13F42B67C05E9',
  'A09E63F51DC7B428 D709346A285ECBF1 D6498F30B12C5AE7 1AD069874FE3B52C',
  '7DE3069A1285BC4F D8B56F03472C1AE9 A690CB7DF13E5284 3F06A1D8945BC72E',
  '2C417AB6853FD0E9 EB2C47D150FA3986 421BAD78F9C5630E B8C71E2D6F09A453',
  'C1AF92680D34E75B AF427C9561DE0B38 9EF528C3704A1DB6 432C95FABE17608D',
  '4B2EF08D3C975A61 D0B7491AE35C2F86 14BDC37EAF680592 6BD814A7950FE23C',
  'D2846FB1A93E50C7 1FD8A374C56B0E92 7B419CE206ADF358 21E74A8DFC90356B',
];

/** The outer two of the six bits choose the row. Box 0 takes the leftmost bits. */
export function substituted(box: number, bits: number): number {
  return Number.parseInt(S_BOXES[box].split(' ')[((bits >> 4) & 2) | (bits & 1)][(bits >> 1) & 15], 16);
}

/** The standard's tables count from 1 at the left. This gives a gather. */
export const fromTheLeft = (table: number[], inputBits: number) =>
  table.map((position) => inputBits - position).reverse();
