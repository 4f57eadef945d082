import { counted, listed } from '../../engine/text/phrases.ts';
import type { WordView } from '../../present/lanes/types.ts';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';

function PlainForm({ plain }: Pick<WordView, 'plain'>) {
  if (!plain)
    return (
      <p className="hint">A plain processor has no short form with masks for this, and goes lane by lane.</p>
    );
  return (
    <div className="plain-form">
      <p>
        <StepperLink className="link" run={plain.run}>
          A plain processor
        </StepperLink>{' '}
        takes {counted(plain.operations, 'operation')}, with masks:
      </p>
      <pre className="mono">{plain.lines.join('\n')}</pre>
    </div>
  );
}

export function EquivalentInstructions({
  view: { equivalentInstructions, plain, hasEvenLanes, codeNote },
}: {
  view: WordView;
}) {
  const lacking = equivalentInstructions.filter(({ run }) => !run).map(({ label }) => label);
  return (
    <PanelSection title="How each machine says this">
      {codeNote && <p className="hint">{codeNote}</p>}
      <ul className="sayings">
        {equivalentInstructions.map(
          ({ isa, name, label, text, before, differences, run }) =>
            run && (
              <li key={isa}>
                <StepperLink className="saying" run={run} title={`Open in the Stepper: ${name}`}>
                  <span>{label}</span> <code className="mono">{text}</code>
                  {before.length > 0 && <small> After {listed(before.map((line) => `“${line}”`))}.</small>}
                  {differences.length > 0 && <small> {differences.join(' ')}</small>}
                </StepperLink>
              </li>
            ),
        )}
      </ul>
      {lacking.length > 0 && (
        <p className="hint">
          {hasEvenLanes
            ? `No one instruction in ${listed(lacking).replace(' and ', ' or ')}.`
            : 'None of the machines has uneven lanes.'}
        </p>
      )}
      {equivalentInstructions.length > 0 && <PlainForm plain={plain} />}
    </PanelSection>
  );
}
