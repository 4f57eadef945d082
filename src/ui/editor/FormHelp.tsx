import '../../figures/pipeline/pipeline.css';
import { counted } from '../../engine/text/phrases.ts';
import type { FormView } from './data.ts';

export function factsOf({ latency, cores, widths, aliases }: FormView): string {
  const facts = [
    latency !== undefined && counted(latency, 'cycle'),
    cores && `.core ${cores.join(', ')}`,
    widths && `.width ${widths.join(', ')}`,
    aliases && `also written ${aliases.join(', ')}`,
  ];
  return facts.filter(Boolean).join(' · ');
}

export function FormHelp({ form }: { form: FormView }) {
  return (
    <div className="form-help">
      <h2 className="mono">{form.syntax}</h2>
      <p>{form.summary}</p>
      {form.note && <p className="hint">{form.note}</p>}
      <p className="hint">{factsOf(form)}</p>
      {form.encoding && (
        <p className="encoding">
          {form.encoding.map(([name, bits]) => (
            <span key={name} className="encoding-field" style={{ flex: bits }}>
              <strong>{name}</strong> {bits} bits
            </span>
          ))}
        </p>
      )}
    </div>
  );
}
