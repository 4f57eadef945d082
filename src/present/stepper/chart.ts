import type { History } from '../../engine/machine/history.ts';
import type { Machine } from '../../engine/machine/machine.ts';
import { addressRegisters, placesIn } from '../../engine/machine/operation.ts';
import { type Packet, whySkipped } from '../../engine/machine/packet.ts';
import { type Core, memorySlotsOf } from '../../engine/machine/program.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { ChartView, Issue } from '../../figures/pipeline/data.ts';

function stallOf({ scheduler, program }: Machine, packet: Packet, arrives: number): string | undefined {
  const { ready, issues, awaited, awaitsWrite, lackedUnit, followsJump } = scheduler.latest;
  const { issue, core } = program.settings;
  const reasons: string[] = [];
  if (packet.slots > issue) return `waits until all ${packet.slots} parts are fetched`;
  if (followsJump && issue > 1) reasons.push('follows a taken branch, so starts a new cycle');
  if (followsJump && core.pipeline)
    reasons.push(`follows a taken branch, which costs ${counted(core.pipeline.branchPenalty, 'cycle')}`);
  if (awaited >= 0 && ready > arrives) {
    const name = scheduler.registerOf(awaited) ?? 'an earlier store';
    reasons.push(
      `waits ${counted(ready - arrives, 'cycle')} for ${awaitsWrite ? `an earlier write to ${name}` : name}`,
    );
  }
  if (issues > Math.max(ready, arrives)) {
    const slots = packet.slots > 1 ? 'finds too few free slots' : 'finds no free slot';
    reasons.push(lackedUnit ? `finds the ${listed(packet.units)} busy` : slots);
  }
  return reasons.length > 0 ? listed(reasons) : undefined;
}

function registersRead(packet: Packet): string[] {
  const sources = [
    ...packet.assignments.flatMap((assignment) => assignment.sources),
    ...(packet.branch?.sources ?? []),
  ];
  const registers = [
    ...sources.filter((source) => source.kind === 'register'),
    ...placesIn(packet).flatMap(addressRegisters),
  ];
  return [...new Set(registers.filter(({ fixed }) => fixed === undefined).map(({ name }) => name))];
}

/** An operand is forwarded if the instruction that made it was still in the pipeline a cycle before its use. */
function forwardsTo(
  packet: Packet,
  issues: number,
  writers: Map<string, Issue>,
  { pipeline }: Core,
): Issue['forwards'] {
  if (!pipeline) return undefined;
  return registersRead(packet).flatMap((register) => {
    const writer = writers.get(register);
    const stage = writer ? pipeline.executes + issues - writer.issues - 1 : Infinity;
    return writer && stage < pipeline.stages.length ? { register, step: writer.step, stage } : [];
  });
}

/** How the scheduler placed `count` steps, from step number `first` on. */
export function chartView(history: History, first: number, count: number): ChartView {
  const machine = history.at(Math.min(first - 1, history.totals.steps));
  const { core, issue } = machine.program.settings;
  const memorySlots = memorySlotsOf(machine.program.settings);
  const rows: Issue[] = [];
  const writers = new Map<string, Issue>();
  while (rows.length < count && machine.steps < history.totals.steps) {
    const packet = machine.upcoming();
    const previous = machine.scheduler.state.lastIssue;
    const { skipped } = machine;
    machine.step(packet);
    const { ready, issues, slot, latency } = machine.scheduler.latest;
    // With one slot and no window, waiting for the cycle after the last is no stall, only taking its turn.
    const takesTurns = issue + memorySlots === 1 && !core.window && !core.pipeline && !core.isBlocking;
    const arrives = takesTurns ? previous + 1 : machine.scheduler.latest.arrives;
    rows.push({
      step: machine.steps,
      texts: packet.statements.map(({ text }) => text),
      spans: packet.statements.map(({ instruction }) => instruction.slots ?? 1),
      rewritten: packet.rewritten,
      remark: machine.skipped > skipped ? `does nothing, since ${whySkipped(packet)}` : packet.remark,
      arrives,
      ready: Math.max(ready, arrives),
      issues,
      slot,
      latency,
      slots: Math.min(packet.slots, issue),
      stall: stallOf(machine, packet, arrives),
      forwards: forwardsTo(packet, issues, writers, core),
    });
    for (const { target } of packet.assignments)
      if (target.kind === 'register') writers.set(target.name, rows[rows.length - 1]);
  }
  return { core, issueWidth: issue, memorySlots, rows };
}
