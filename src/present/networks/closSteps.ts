import { range } from '../../engine/bits/word.ts';
import { connectCalls } from '../../engine/networks/routers/connectCalls.ts';
import { closPath } from '../../engine/networks/topologies/clos.ts';
import { counted, listed } from '../../engine/text/phrases.ts';
import type { Step } from '../../figures/network/data.ts';
import type { Routed } from './configure.ts';
import { requestName } from './messageSteps.ts';
import type { Naming } from './naming.ts';
import type { RequestDiagram } from './requestDiagram.ts';

function usage(name: string, middles: number[]): string {
  return middles.length === 0
    ? `${name} has no call yet`
    : `${name} uses ${listed(
        middles.map((middle) => `M${middle}`),
        4,
      )}`;
}

/** Calls are connected one at a time, with Paull's rearrangement where one is blocked. Gives the diagram a message for each path that a call ever has. */
export function closSteps(
  diagram: RequestDiagram,
  { topology, spec, requests, middles, faults }: Routed,
  naming: Naming,
): Step[] {
  const { calls } = connectCalls(topology, spec, requests, middles, faults);
  const steps: Step[] = [
    {
      sentence:
        'A call needs a middle switch that is free both from its input switch and to its output switch. The calls come one at a time.',
      front: 0,
      settled: 0,
    },
  ];
  const waiting = diagram.messages;
  diagram.messages = waiting.map((message) => ({
    ...message,
    track: [message.source],
    lasts: [0, Infinity],
  }));
  const latest = range(waiting.length);
  const nameOf = (request: number) => requestName(requests[request], naming);
  const add = (sentence: string, more: Partial<Step>) =>
    steps.push({ sentence, front: 0, settled: steps.length, ...more });

  function connect(request: number, middle: number, sentence: string): void {
    const before = diagram.messages[latest[request]];
    before.lasts = [before.lasts?.[0] ?? 0, steps.length];
    latest[request] = diagram.messages.length;
    diagram.messages.push({
      ...waiting[request],
      track: closPath(topology, requests[request], middle),
      lasts: [steps.length, Infinity],
    });
    add(sentence, { messages: [latest[request]], showsPaths: true, switches: [{ stage: 1, index: middle }] });
  }

  for (const [rank, call] of calls.entries()) {
    const { request, inputSwitch, outputSwitch, middle, rearrangement } = call;
    const [name, input, output] = [nameOf(request), `I${inputSwitch}`, `O${outputSwitch}`];
    const state = `Call ${name}: ${usage(input, call.usedAtInput)}, and ${usage(output, call.usedAtOutput)}.`;
    const ends = {
      messages: [latest[request]],
      switches: [
        { stage: 0, index: inputSwitch },
        { stage: 2, index: outputSwitch },
      ],
    };
    if (middle === undefined) {
      add(`${state} No middle switch can be freed at both, so the call is blocked in this pass.`, ends);
    } else if (!rearrangement) {
      connect(
        request,
        middle,
        `${state} ${rank < middles.length ? `It is given M${middle}` : `It takes M${middle}, the first that is free at both`}.`,
      );
    } else {
      const { a, b, moves } = rearrangement;
      add(
        `${state} None is free at both, so Paull’s method exchanges M${a} and M${b} along a chain of calls.`,
        ends,
      );
      moves.forEach(({ request: moved, from, to }, index) => {
        const next = moves[index + 1];
        const effect = next
          ? `That takes a link from ${nameOf(next.request)}, which must move next`
          : 'Its new links were free, so the chain ends';
        connect(moved, to, `Call ${nameOf(moved)} moves from M${from} to M${to}. ${effect}.`);
      });
      connect(
        request,
        middle,
        `M${middle} is now free at both ${input} and ${output}, and call ${name} takes it.`,
      );
    }
  }

  const blocked = calls.filter(({ middle }) => middle === undefined).length;
  const moves = calls.flatMap(({ rearrangement }) => rearrangement?.moves ?? []).length;
  const outcome =
    blocked > 0
      ? `${calls.length - blocked} of ${calls.length} calls are connected`
      : `All ${counted(calls.length, 'call')} are connected`;
  add(
    `${calls.length === 1 && blocked === 0 ? 'The call is connected' : outcome}, ${moves === 0 ? 'and none had to move' : `after ${counted(moves, 'move')} of earlier calls`}.`,
    { front: 3 },
  );
  return steps;
}
