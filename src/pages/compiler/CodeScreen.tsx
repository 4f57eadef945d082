import type { CodeView } from '../../present/compiler/types.ts';
import { CodeTools } from './CodeTools.tsx';
import { SearchBar } from './SearchBar.tsx';
import { useIsStale } from './store.ts';
import { WalkthroughStage } from './Walkthrough.tsx';

const LEGEND = 'A dot is 0, ^ is an XOR of bits, and ? is a bit that is not needed.';

export function CodeScreen({ code }: { code: CodeView }) {
  const isStale = useIsStale();
  const hasPicture = code.frames.length > 0;
  return (
    <WalkthroughStage
      name="line"
      walkthrough={code}
      isStale={isStale}
      hasTable={hasPicture}
      head={hasPicture && code.ranking && <SearchBar ranking={code.ranking} />}
      hint={hasPicture && <span className="picture-key">{LEGEND}</span>}
      tools={<CodeTools code={code} />}
    />
  );
}
