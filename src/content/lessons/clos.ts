import { END, type Lesson, networks } from '../lesson.ts';

const clos = (m: number, n: number, r: number, perm: string, more = {}) => ({
  network: 'clos',
  middleSwitches: m,
  switchInputs: n,
  ports: n * r,
  perm,
  ...more,
});
const crossbar = (ports: number, perm: string) => ({ network: 'crossbar', ports, perm });

const CALL_BY_CALL = { mode: 'solve' };
const SIX_CALLS = '0->4, 1->3, 2->5, 3->0, 4->1, 5->2';
const EIGHT_CALLS = '0->4, 1->7, 2->1, 3->0, 4->2, 5->6, 6->3, 7->5';
const TOO_FEW = clos(2, 3, 3, '0->3, 1->6, 2->0', CALL_BY_CALL);
const worstCase = (m: number) =>
  clos(m, 3, 3, '0->3, 1->6, 3->1, 6->2, 2->0', { ...CALL_BY_CALL, middles: 'M0 M1 M2 M3' });
const REARRANGED = clos(2, 2, 3, '1->3, 3->0, 4->1, 0->4, 2->5', CALL_BY_CALL);

export const CLOS: Lesson = {
  id: 'clos',
  title: 'Clos networks',
  summary: 'Three stages of small crossbars do the work of a large one, if there are enough middle switches.',
  parts: [
    {
      title: 'The crossbar',
      text: `A call joins a source to a destination, and stays connected while other calls come and go.

      A crossbar has a row for each source and a column for each destination. Where the two meet, a crosspoint can join them. Each call has a crosspoint of its own, so no call is ever blocked. These six ports take 36 crosspoints.`,
      scene: networks(crossbar(6, SIX_CALLS), { steps: [0, END], evidence: '6 × 6' }),
      question: {
        ask: 'How many crosspoints does a crossbar with 12 ports have?',
        choices: ['48', '72', '144'],
        answer: '144',
        why: 'N ports take N² crosspoints, and at most N of them are in use at one time. For 1,000 ports that is a million. Clos (1953) showed how telephone exchanges could do with fewer.',
        scene: networks(crossbar(12, SIX_CALLS), { steps: [0, END], evidence: '12 × 12' }),
      },
    },
    {
      title: 'Three stages',
      text: `A Clos network is made of small crossbars. It has r input switches with n sources each, m middle switches, and r output switches with n destinations each. Here r = 4, n = 2 and m = 3. The picture calls the switches I0 to I3, M0 to M2, and O0 to O3.

      Each middle switch has one link from every input switch, and one link to every output switch. A link carries one call.`,
      scene: networks(clos(3, 2, 4, '1->6'), { steps: [0, 2], evidence: 'goes through M0' }),
      question: {
        ask: 'How many paths lead from source 1 to destination 6?',
        choices: ['1', '3', '12'],
        answer: '3',
        why: 'There is one through each middle switch, such as this one through M2. To route a call is only to choose its middle switch. Two calls that share an input switch, or an output switch, must choose different ones.',
        scene: networks(clos(3, 2, 4, '1->6', { middles: 'M2' }), {
          steps: [0, 2],
          evidence: 'goes through M2',
        }),
      },
    },
    {
      title: 'Counting crosspoints',
      text: `Each of the 2r outer switches has n × m crosspoints, and each of the m middle switches has r × r. The total is 2rnm + mr².

      Here that is 48 + 48 = 96. A crossbar with eight ports has only 64, so a small Clos network saves nothing.`,
      scene: networks(clos(3, 2, 4, EIGHT_CALLS), { steps: [0, END], evidence: '4 × 4' }),
      question: {
        ask: 'A crossbar with 36 ports has 1,296 crosspoints. How many has a Clos network with r = 6, n = 6 and m = 11?',
        choices: ['792', '1,188', '1,584'],
        answer: '1,188',
        why: 'The outer switches have 792, and the middle ones 396. The saving grows with the size: with r = 50, n = 20 and m = 39, 1,000 ports take 175,500 crosspoints in place of a million. But why these values of m?',
        scene: networks(clos(11, 6, 6, '2->27, 15->4, 31->20', { middles: 'M1 M5 M9' }), {
          steps: [0, END],
          evidence: '6 × 11',
        }),
      },
    },
    {
      title: 'Too few middle switches',
      text: `Fewer middle switches cost less. This network has n = 3 sources on each input switch, and only m = 2 middle switches. Sources 0 and 1 have made their calls.

      The table, Paull’s matrix, shows the middle switches in use from each input switch to each output switch.`,
      scene: networks(TOO_FEW, { steps: [0, 2], evidence: 'It takes M1' }),
      question: {
        ask: 'Source 2 calls destination 0, which is idle. Can the call be connected?',
        choices: ['Yes, at once', 'Yes, if another call moves', 'No'],
        answer: 'No',
        why: 'Only two links leave I0, and its three calls need three. No choice of middle switches changes that. With m < n, the network is blocking.',
        scene: networks(TOO_FEW, { steps: [2, 3], evidence: 'the call is blocked' }),
      },
    },
    {
      title: 'The worst case',
      text: `Now n = 3 and m = 4, and four calls are connected in the worst way for a new call 2→0. The other two sources of I0 use M0 and M1. The other two destinations of O0 use M2 and M3.

      The new call needs a middle switch that is free at both ends, and there is none.`,
      scene: networks(worstCase(4), { steps: [0, 4], evidence: 'Call 6→2' }),
      question: {
        ask: 'With n = 3, how many middle switches make sure that one is always free at both ends?',
        choices: ['5', '6', '9'],
        answer: '5',
        why: 'Other calls use at most n − 1 middle switches at the input switch, and at most n − 1 at the output switch. One more is always free. So with m ≥ 2n − 1, no call is blocked and none ever has to move: the network is strictly non-blocking. That is why n = 6 had m = 11.',
        scene: networks(worstCase(5), { steps: [4, 5], evidence: 'It takes M4' }),
      },
    },
    {
      title: 'Moving a call',
      text: `If calls may move, fewer middle switches are enough. Here m = n = 2, and the new call 2→5 is blocked: I1 uses M0, and O2 uses M1.

      M1 is free at I1, and M0 is free at O2. Paull’s method (1962) gives M1 to the new call. So 0→4, which holds M1 at O2, must move to M0.`,
      scene: networks(REARRANGED, { steps: [0, 5], evidence: 'None is free at both' }),
      question: {
        ask: 'When 0→4 moves to M0, which call is in its way?',
        choices: ['1→3', '3→0', 'None'],
        answer: '1→3',
        why: 'Both start at I0, and 1→3 holds the link from I0 to M0. In the matrix, M0 now stands twice in row I0. So 1→3 must move too, from M0 to M1.',
        scene: networks(REARRANGED, { steps: [5, 6], evidence: 'takes a link from 1→3' }),
      },
    },
    {
      title: 'The chain always ends',
      text: `Each move may force one more. The chain of moves exchanges M1 and M0, and goes in turn to an input switch and to an output switch. Here it ends after two moves, and the new call takes M1.`,
      scene: networks(REARRANGED, { steps: [6, 8], evidence: 'call 2→5 takes it' }),
      question: {
        ask: 'Could a longer chain reach I1, and take M1 from the new call?',
        choices: ['Yes, in a larger network', 'No, never'],
        answer: 'No, never',
        why: 'The chain reaches an input switch only by a call that was on M1, and I1 had no such call. Nor can it visit a switch twice, so it ends. All it needs is a free middle switch at each end, and m ≥ n gives that. Such a network is called rearrangeable.',
        scene: networks(REARRANGED, { steps: [8, END], evidence: 'All 5 calls are connected' }),
      },
    },
    {
      title: 'Clos inside Clos',
      text: `With m = n = 2, every outer switch is 2 × 2, and the network is rearrangeable. For eight ports, the two middle switches are 4 × 4 crossbars.

      A middle switch only has to pass every permutation. So each can be replaced by a Clos network of its own, again with m = n = 2.`,
      scene: networks(clos(2, 2, 4, EIGHT_CALLS), { steps: [0, END], evidence: '4 × 4' }),
      question: {
        ask: 'How many 2 × 2 switches does the whole network then have?',
        choices: ['12', '20', '24'],
        answer: '20',
        why: 'There are 8 outer switches, and 6 in place of each middle switch. This is the Beneš network. Its looping algorithm chooses the upper or the lower half for each message, which is to choose its middle switch.',
        scene: networks(
          { network: 'benes-merged', perm: EIGHT_CALLS },
          { steps: [0, END], evidence: 'Stage 5' },
        ),
      },
    },
  ],
  exercises: [
    {
      kind: 'clos',
      level: 2,
      seed: 1,
      text: 'Here m = n = 3, so there is always a way. But if each call takes the first free middle switch, one will be blocked.',
    },
    {
      kind: 'clos',
      level: 3,
      seed: 1,
      text: 'Use Paull’s method. A chain can start at either end of the new call, and one may be shorter than the other.',
    },
  ],
};
