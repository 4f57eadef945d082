/** The text with a block after the paragraph or the block that a line is in, and the line that the new block starts on. */
export function withBlock(text: string, line: number, block: string): { text: string; line: number } {
  const lines = text.split('\n');
  let fence = '';
  const end = lines.findIndex((content, index) => {
    const [, run = ''] = /^ {0,3}(`{3,}|~{3,})/.exec(content) ?? [];
    if (!fence) fence = run;
    else if (run.startsWith(fence) && content.trim() === run) fence = '';
    return index + 1 >= line && !fence && (content.trim() === '' || (lines[index + 1] ?? '').trim() === '');
  });
  const [before, after] = [
    lines.slice(0, end < 0 ? undefined : end + 1),
    end < 0 ? [] : lines.slice(end + 1),
  ];
  const opening = before.join('\n').trimEnd();
  const rest = after.join('\n').replace(/^\s*\n/, '');
  return {
    text: `${opening && `${opening}\n\n`}${block}\n${rest.trim() && `\n${rest}`}`,
    line: opening ? opening.split('\n').length + 2 : 1,
  };
}
