import { counted } from '../../engine/text/phrases.ts';
import type { CodeView } from '../../present/compiler/types.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { setStopped, useResults } from './store.ts';

function outcome({ operations, firstOperations, word, method }: CodeView): string {
  const gain = operations < firstOperations ? ` The first answer had ${firstOperations}.` : '';
  return `on ${word}-bit words, proved for every input. Method: ${method}.${gain}`;
}

export function SearchBar({ code }: { code: CodeView }) {
  const progress = useResults((results) => results.progress);
  const isStopped = useResults((results) => results.isStopped);
  return (
    <div className="search-bar">
      <p>
        <strong>{counted(code.operations, 'operation')}</strong> {outcome(code)}
        {code.usesBmi2 && <em> Note that pext and pdep are very slow on AMD processors before Zen 3.</em>}
      </p>
      {progress < 1 && (
        <>
          {isStopped && <span>Stopped early</span>}
          <progress aria-label="Search" value={progress} />
          <Button onClick={() => setStopped(!isStopped)}>{isStopped ? 'Go on' : 'Stop'}</Button>
        </>
      )}
    </div>
  );
}
