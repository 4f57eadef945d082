import { Cpu } from 'lucide-react';
import type { NetworkView } from '../../present/networks/types.ts';
import { currentAddressOf } from '../../ui/page/StepperLink.tsx';
import { circuitFor } from './gates.ts';
import { useSetup } from './store.ts';

export function GatesLink({ view }: { view: NetworkView }) {
  const { op, rotate } = useSetup('op', 'rotate');
  const circuit = circuitFor(view, op, rotate);
  if (!circuit) return null;
  return (
    <div className="panel-section">
      <a className="button" href={currentAddressOf('operators', circuit)}>
        <Cpu size={16} aria-hidden />
        Open as gates, with Verilog
      </a>
    </div>
  );
}
