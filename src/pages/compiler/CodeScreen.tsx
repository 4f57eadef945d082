import { Copy, Download } from 'lucide-react';
import { download } from '../../browser/download.ts';
import { notify, warn } from '../../browser/notices.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { SearchBar } from './SearchBar.tsx';
import { useIsStale } from './store.ts';
import { WalkthroughStage } from './Walkthrough.tsx';

const LEGEND = 'In the picture · is 0, ^ is an XOR of bits, and ? is of no use.';

async function copy(source: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(source);
    notify('Code copied.');
  } catch {
    warn('This browser would not copy the code. Select it in the listing, or download it.');
  }
}

export function CodeScreen({ code }: { code: CodeView }) {
  const isStale = useIsStale();
  const hasError = isStale || code.nameProblem !== undefined;
  const source = `${code.listing.join('\n')}\n`;
  const hasPicture = code.frames.length > 0;
  return (
    <WalkthroughStage
      name="line"
      walkthrough={code}
      isStale={isStale}
      hasTable={hasPicture}
      head={hasPicture && <SearchBar code={code} />}
      hint={hasPicture && LEGEND}
      tools={
        <>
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
      }
    />
  );
}
