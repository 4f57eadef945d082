import { counted, listed } from '../../engine/text/phrases.ts';
import type { WordView } from '../../present/lanes/types.ts';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { change } from './store.ts';

function PlainForm({ view: { plain, whyNoFormula } }: { view: WordView }) {
  if (!plain) return <p className="hint">{whyNoFormula}</p>;
  return (
    <p className="hint">
      Scalar code with masks (SWAR) takes {counted(plain.operations, 'operation')}.{' '}
      <button type="button" className="link" onClick={() => change({ working: 'formula' })}>
        Show the formula
      </button>
      {plain.code && (
        <>
          {' · '}
          <StepperLink className="link" run={plain.code.run}>
            {plain.code.label}
          </StepperLink>
        </>
      )}
    </p>
  );
}

export function EquivalentInstructions({ view }: { view: WordView }) {
  const { equivalentInstructions, lackingNote, codeNote } = view;
  return (
    <PanelSection title="The instruction on each machine">
      {codeNote && <p className="hint">{codeNote}</p>}
      <ul className="sayings">
        {equivalentInstructions.map(
          ({ isa, name, label, text, before, vlen, differences, run }) =>
            run && (
              <li key={isa}>
                <StepperLink className="saying" run={run} title={`Open in the Stepper: ${name}`}>
                  <span>{label}</span> <code className="mono">{text}</code>
                  {before.length > 0 && <small> After {listed(before.map((line) => `“${line}”`))}.</small>}
                  {vlen && <small> With VLEN = {vlen}.</small>}
                  {differences.length > 0 && <small> {differences.join(' ')}</small>}
                </StepperLink>
              </li>
            ),
        )}
      </ul>
      {lackingNote && <p className="hint">{lackingNote}</p>}
      {equivalentInstructions.length > 0 && <PlainForm view={view} />}
    </PanelSection>
  );
}
