import { STACK_TOP } from '../../assembler/listing/addressSpace.ts';
import {
  type Action,
  assign,
  type Literal,
  type Operation,
  sideEffect,
  together,
} from '../../machine/operation.ts';
import { packetFor } from '../../machine/packet.ts';
import type { Program } from '../../machine/program.ts';
import { HALT, jumpTo } from '../../semantics/wholeWord.ts';
import { pointedAt } from '../x86-64/integer/control.ts';
import { immediate } from '../x86-64/operands.ts';
import { addressOfInstruction } from '../x86-64/scope.ts';
import type { NotedForm } from './threeDNow.ts';

/** A paper's listing has no caller and no stack, and its `ret` ends the run. Only a program that has a `call` gets both. */

const RETURN = {
  name: 'ret',
  note: 'Our choice: with no call to return from, it pops nothing.',
  build: () => HALT,
};

export const RETURNS: NotedForm[] = [
  { ...RETURN, summary: 'Returns from a call, or else ends the run.', operands: [] },
  {
    ...RETURN,
    summary: 'Returns from a call and pops a number of bytes more, or else ends the run.',
    operands: [immediate(16)],
  },
];

function returning({ registers, packets, packetAt }: Program, dropped: bigint): Action {
  const pointer = registers.named('esp');
  const top = pointedAt(pointer, 32);
  const isReturn = (word: bigint) => packetAt.has(Number(word));
  const popping: Operation = {
    compute: (esp, word) => (isReturn(word) ? esp + 4n + dropped : esp),
    flow: { laneBits: 32, carries: true },
    controls: [1],
    describe: (_, { value }) =>
      isReturn(value) ? `moves esp on by ${4n + dropped}` : 'finds no return address, and keeps esp',
  };
  const { branch } = jumpTo((word) => (isReturn(word) ? Number(word) : addressOfInstruction(packets.length)));
  return together(sideEffect(assign(pointer, popping, pointer, top)), {
    assignments: [],
    branch: branch && { ...branch, sources: [top] },
  });
}

export function withCalls(program: Program): Program {
  const { packets, registers } = program;
  if (!packets.some(({ statements }) => statements[0].instruction.name === 'call')) return program;
  return {
    ...program,
    startingValues: [[registers.named('esp'), BigInt(STACK_TOP)]],
    packets: packets.map((packet) => {
      const [statement] = packet.statements;
      if (statement.instruction.name !== 'ret') return packet;
      const dropped = (statement.values[0] as Partial<Literal> | undefined)?.value ?? 0n;
      return packetFor(statement, returning(program, dropped));
    }),
  };
}
