import { useStep } from '../../browser/clock.ts';
import { formatBits } from '../../engine/bits/word.ts';
import type { DecoderBlock, NetworkTrace, StageSection } from '../../figures/network/data.ts';
import { shownStates } from '../../figures/network/states.ts';
import { useKeepInView } from '../../ui/controls/useKeepInView.ts';
import { PanelSection } from '../../ui/page/PageLayout.tsx';
import { clock } from './store.ts';

interface Row extends DecoderBlock {
  key: string;
  section: number;
  stage: StageSection;
  size: number;
  controls: Uint8Array;
  /** The second network of `grp` counts zeros. */
  digit: 0 | 1;
}

function decoderRows({ diagram }: NetworkTrace): Row[] {
  return diagram.sections.flatMap((stage, section) => {
    if (stage.type !== 'stage') return [];
    const size = stage.shape?.distance ?? 1;
    const swaps = Uint8Array.from(shownStates(stage), (state) => Number(state === 'cross'));
    return (stage.decoder ?? []).map((block, index) => {
      const controls = swaps.slice(index * size, (index + 1) * size);
      const digit = index * size < diagram.width / 2 ? 1 : 0;
      return { ...block, digit, key: `${section}.${index}`, section, stage, size, controls };
    });
  });
}

/** One row for each LROTC circuit: the count that it reads, and the controls that it makes. */
export function DecoderPanel({ trace }: { trace: NetworkTrace }) {
  const step = useStep(clock, trace.steps);
  const list = useKeepInView('[aria-current=true]', step.section);
  return (
    <PanelSection title="Decoder">
      <p className="hint">
        LROTC(m, x) starts from m ones and rotates left x times, complementing each bit that wraps. Here 1
        swaps; the circuit of Hilewitz and Lee (2006) uses 0 for that.
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <section ref={list} className="decoder" aria-label="LROTC circuits" tabIndex={0} data-scrolls>
        <table className="data-table">
          <thead>
            <tr>
              <th scope="col">Stage</th>
              <th scope="col">Counts</th>
              <th scope="col">m, x</th>
              <th scope="col">Controls</th>
            </tr>
          </thead>
          <tbody className="mono">
            {decoderRows(trace).map(({ key, section, stage, size, tap, count, turns, controls, digit }) => (
              <tr key={key} aria-current={section === step.section}>
                <td>{stage.number}</td>
                <td>
                  {digit}s in 0–{tap}
                </td>
                <td>
                  {size}, {turns === count ? count : `${count}+${turns - count}`}
                </td>
                <td>{formatBits(controls, 8)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </PanelSection>
  );
}
