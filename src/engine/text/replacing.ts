/** Directives such as `.width 8` are left out, since many programs share them. */
function codeLines(text: string): Set<string> {
  const lines = text.split('\n').map((line) => line.trim());
  return new Set(lines.filter((line) => line !== '' && !line.startsWith('.')));
}

/** How many characters two texts share at their starts and their ends. */
function sharedEnds(one: string, other: string): number {
  const shorter = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < shorter && one[start] === other[start]) start++;
  while (start + end < shorter && one.at(-1 - end) === other.at(-1 - end)) end++;
  return start + end;
}

/** Whether one edit clears a program or puts another in its place, and does not just change it. */
export function replacesProgram(before: string, after: string): boolean {
  const [old, now] = [codeLines(before), codeLines(after)];
  if (old.size === 0 || now.size === 0) return old.size > 0;
  const kept = [...now].filter((line) => old.has(line)).length;
  return 2 * kept < Math.min(old.size, now.size) && 2 * sharedEnds(before, after) < before.length;
}
