export function within(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, Math.round(value)));
}
