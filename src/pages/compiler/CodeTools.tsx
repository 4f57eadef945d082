import { Copy, Download } from 'lucide-react';
import { download } from '../../browser/download.ts';
import { notify, warn } from '../../browser/notices.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { useIsStale } from './store.ts';

async function copy(source: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(source);
    notify('Code copied.');
  } catch {
    warn('This browser would not copy the code. Select it in the listing, or download it.');
  }
}

export function CodeTools({ code }: { code: CodeView }) {
  const isStale = useIsStale();
  const hasError = isStale || code.nameProblem !== undefined;
  const source = `${code.listing.join('\n')}\n`;
  return (
    <>
      {code.run && !hasError && (
        <StepperLink run={{ isa: 'c', ...code.run, view: 'instruction' }}>Step the C</StepperLink>
      )}
      <Button icon={Copy} disabled={hasError} onClick={() => copy(source)}>
        Copy
      </Button>
      <IconButton
        label="Download the code"
        icon={Download}
        disabled={hasError}
        onClick={() => download(code.fileName, source)}
      />
    </>
  );
}
