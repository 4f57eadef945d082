import { Copy, Download } from 'lucide-react';
import { download } from '../../browser/download.ts';
import { notify, warn } from '../../browser/notices.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { Button, IconButton } from '../../ui/controls/Button.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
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

/** Code for more than one word takes two arrays. */
function inputsFor(source: string): string {
  const arrays = /\(const uint(\d+)_t in\[(\d+)\], \w+ out\[(\d+)\]\)/.exec(source);
  if (!arrays) return 'x = 0x35';
  const [, bits, inputs, outputs] = arrays;
  return `in = u${bits}[${inputs}]: 0x35\nout = u${bits}[${outputs}]:`;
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
          {code.fileName.endsWith('.c') && !hasError && (
            <StepperLink run={{ isa: 'c', source, inputs: inputsFor(source), view: 'instruction' }}>
              Step the C
            </StepperLink>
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
      }
    />
  );
}
