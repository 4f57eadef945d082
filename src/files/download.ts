const KEEP_ADDRESS_MS = 60_000;

export function downloadFrom(address: string, name: string): void {
  const link = document.createElement('a');
  link.href = address;
  link.download = name;
  link.click();
}

export function download(name: string, contents: Blob | string, type = 'text/plain'): void {
  const address = URL.createObjectURL(
    typeof contents === 'string' ? new Blob([contents], { type }) : contents,
  );
  downloadFrom(address, name);
  setTimeout(() => URL.revokeObjectURL(address), KEEP_ADDRESS_MS);
}
