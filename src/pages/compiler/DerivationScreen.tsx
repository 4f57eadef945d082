import { counted } from '../../engine/text/phrases.ts';
import { FigureStage } from '../../figures/FigureStage.tsx';
import { useStagesPicture } from '../../figures/network/network.tsx';
import type { DerivationView } from '../../present/compiler/types.ts';
import { Narration, Sentence } from '../../ui/page/Narration.tsx';
import { StepperLink } from '../../ui/page/StepperLink.tsx';
import { clock, useIsStale } from './store.ts';
import { WalkthroughStage } from './Walkthrough.tsx';

function summary({ name, program }: DerivationView): string {
  if (!program) return name;
  const counts = `${counted(program.instructions, 'instruction')} in ${counted(program.cycles, 'cycle')}`;
  return `${name}: ${counts}, proved for every input${program.minimal ? ` and ${program.minimal}` : ''}.`;
}

export function DerivationScreen({ derivation }: { derivation: DerivationView }) {
  const isStale = useIsStale();
  const { id, name, program, network, walkthrough, whyNot } = derivation;
  const picture = useStagesPicture(network);
  const tools = program && !isStale && (
    <StepperLink run={program.run} aria-label={`Step ${name} in the Stepper`}>
      Step
    </StepperLink>
  );
  const stage = { name: id, hint: summary(derivation), isStale, tools };
  if (walkthrough) return <WalkthroughStage {...stage} walkthrough={walkthrough} />;
  const narration = network ? (
    <Narration clock={clock} steps={network.steps} />
  ) : (
    <Sentence>Choose another method or another input.</Sentence>
  );
  return (
    <FigureStage {...stage} picture={picture} clock={clock} resetKey={network?.title} narration={narration}>
      {(pane) =>
        pane ?? <p className="empty-picture">{whyNot ?? 'No bit has to move, so the program is empty.'}</p>
      }
    </FigureStage>
  );
}
