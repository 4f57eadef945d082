import { expect, test } from 'vitest';
import '../../../../src/engine/index.ts';
import { markAnswer } from '../../../../src/engine/exercises/marking.ts';
import { ownExercise } from '../../../../src/engine/exercises/own/own.ts';

/** Answers as students type them. The right ones were worked out from the instructions' manuals. */

const PACK = {
  task: 'predict',
  isa: 'x86-64',
  program: 'packuswb mm0, mm1',
  inputs: 'mm0 = 0x0100FFFF007F0080\nmm1 = 0x80007FFF00FF0001',
  ask: 'mm0',
};
const SHUFFLE = {
  ...PACK,
  program: 'pshufd xmm0, xmm1, 0x1B',
  inputs: 'xmm1 = u32: 16 32 48 64',
  ask: 'xmm0',
};
const SATURATE = {
  task: 'predict',
  isa: 'aarch64',
  program: 'sqadd v0.8h, v1.8h, v2.8h',
  inputs: 'v1 = i16: 30000 -30000 100 -1 5 6 7 8\nv2 = i16: 10000 -10000 -200 1 10 10 10 10',
  ask: 'v0',
};
const LANES = {
  task: 'lanes',
  lanes: '8-8',
  sign: 'signed',
  overflow: 'saturate',
  a: '100, -100',
  b: '100, -100',
};
const PASSES = { task: 'passes', network: 'omega', ports: '8', requests: '0->0, 4->1, 1->4' };

test.each([
  [PACK, '00 FF FF 01 FF 00 7F 80', 'right'],
  [PACK, '0 255 255 1 255 0 127 128', 'right'],
  [PACK, '00 FF FF 01 FF 00 7F 50', 'wrong'],
  [SHUFFLE, '16 32 48 64', 'right'],
  [SHUFFLE, '00000010 00000020 00000030 00000040', 'right'],
  [SHUFFLE, '10 20 30 40', 'wrong'],
  [SATURATE, '18 17 16 15 0 -100 -32768 32767', 'right'],
  [SATURATE, '0012 0011 0010 000F 0000 FF9C 8000 7FFF', 'right'],
  [SATURATE, 'i16: 32767 -32768 -100 0 15 16 17 18', 'right'],
  [SATURATE, 'i16: 32767 -32768', 'unreadable'],
  [LANES, '[127, -128]', 'right'],
  [LANES, '7F 80', 'right'],
  [PASSES, '{0, 1}, {4}', 'right'],
  [PASSES, '000 001 | 100', 'right'],
  [PASSES, 'Pass 1: 0→0, 1→4; Pass 2: 4→1', 'right'],
  [PASSES, '{0, 4}, {1}', 'wrong'],
])('answer %# gets its verdict', (own, answer, verdict) => {
  expect(markAnswer(ownExercise(own), answer).verdict).toBe(verdict);
});

test('a wrong lane is named, and so is a wrong order', () => {
  const sentenceFor = (answer) => markAnswer(ownExercise(SATURATE), answer).sentence;
  expect(sentenceFor('18 17 16 15 0 -100 -32768 -25536')).toMatch(/^Lane 0 of v0 holds 32767, not −25536/);
  expect(sentenceFor('32767 -32768 -100 0 15 16 17 18')).toMatch(/opposite order/);
});

test('an exercise says so where it numbers the ports differently from its teacher', () => {
  const { question } = ownExercise({ ...PASSES, requests: '1->8, 8->2' });
  expect(question).toMatch(/0→7.*counted from 0/);
});
