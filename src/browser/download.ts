const KEEP_ADDRESS_MS = 60_000;

export function download(name: string, contents: Blob | string, type = 'text/plain'): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(typeof contents === 'string' ? new Blob([contents], { type }) : contents);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/** Letters and digits of any script, which every system takes in a file's name. */
export function fileNameFrom(...parts: string[]): string {
  return (parts.join(' ').match(/[\p{L}\p{N}]+/gu) ?? []).join('-').slice(0, 80) || 'bitloom';
}
