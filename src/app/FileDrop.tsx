import { useEffect, useState } from 'react';
import { openFiles } from './navigation.ts';

function carriesFiles(event: DragEvent): boolean {
  return event.dataTransfer?.types.includes('Files') ?? false;
}

/** Lets a file be dropped anywhere in the window. */
export function FileDrop() {
  const [isOver, setIsOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    const listen = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) =>
      window.addEventListener(type, (event) => carriesFiles(event) && handle(event), listening);
    listen('dragover', (event) => {
      event.preventDefault();
      setIsOver(true);
    });
    listen('dragleave', (event) => setIsOver(event.relatedTarget !== null));
    listen('drop', (event) => {
      event.preventDefault();
      setIsOver(false);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) void openFiles(files);
    });
    return () => listening.abort();
  }, []);

  return isOver && <div className="file-drop">Drop this page’s input, or a file that Bitloom saved</div>;
}
