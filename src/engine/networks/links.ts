import type { Topology } from './topology.ts';

/** Works something out once for each topology, and forgets it with the topology. */
export function perTopology<Value>(work: (topology: Topology) => Value): (topology: Topology) => Value {
  const known = new WeakMap<Topology, Value>();
  return (topology) => {
    const value = known.get(topology) ?? work(topology);
    known.set(topology, value);
    return value;
  };
}

function switchesAt({ links, stages }: Topology, end: 'inputs' | 'outputs'): Int32Array[] {
  return stages.map(({ switches }, stage) => {
    const table = new Int32Array(links[end === 'inputs' ? stage : stage + 1]);
    switches.forEach((box, index) => {
      for (const link of box[end]) table[link] = index;
    });
    return table;
  });
}

/** For each stage: the switch that each link before it enters, and the switch that each link after it leaves. */
export const linkTables = perTopology((topology) => ({
  entered: switchesAt(topology, 'inputs'),
  left: switchesAt(topology, 'outputs'),
}));
