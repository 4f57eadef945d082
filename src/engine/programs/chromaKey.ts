/** Takes `background` where `mask` is set and `image` elsewhere. Each step has a register of its own. */
export function keying(
  mask: string,
  image: string,
  background: string,
  [behind, filled, cut, result]: string[],
): string[] {
  return [
    `and ${mask},${background},${behind}`,
    `or ${mask},${image},${filled}`,
    `xor ${filled},${mask},${cut}`,
    `or ${behind},${cut},${result}`,
  ];
}
