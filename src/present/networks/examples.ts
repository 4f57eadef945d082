import type { NetworkSetup } from './setup.ts';
import { FOLLOW_IF_LARGE } from './setup.ts';

/** What each of these examples leaves as it is at first. */
export const COURSE_DEFAULTS: Partial<NetworkSetup> = {
  mode: 'play',
  drawing: 'textbook',
  ports: 0,
  radix: 2,
  firstShuffle: 'yes',
  pairing: 'neighbours',
  reading: '',
  order: 'lsb',
  subword: 1,
  labels: 'auto',
  tag: 'destination',
  follow: FOLLOW_IF_LARGE,
};

/** Problems of the kinds that courses set. Each chooses its network too. */
export const COURSE_EXAMPLES: { id: string; name: string; setup: Partial<NetworkSetup> }[] = [
  {
    id: 'one-message',
    name: 'One message, digit by digit',
    setup: { network: 'omega', mode: 'solve', perm: '010->110' },
  },
  { id: 'omega-passes', name: 'Omega passes it', setup: { network: 'omega', perm: '(0 7 6 4 2)(1 3)(5)' } },
  {
    id: 'omega-blocks',
    name: 'Omega needs two passes',
    setup: { network: 'omega', perm: '(0 6 4 7 3)(1 5)(2)' },
  },
  {
    id: 'broadcast',
    name: 'One source to many',
    setup: { network: 'omega', perm: '2->0, 2->5, 2->6, 7->3' },
  },
  {
    id: 'fault',
    name: 'Round a faulty switch',
    setup: { network: 'benes-merged', perm: '0->5, 3->2, 6->7', faults: '3.0' },
  },
  {
    id: 'paull',
    name: 'Clos: a call moves others',
    setup: {
      network: 'clos',
      mode: 'solve',
      middleSwitches: 2,
      switchInputs: 2,
      ports: 6,
      perm: '1->3, 3->0, 4->1, 0->4, 2->5',
    },
  },
  {
    id: 'omega-4',
    name: 'Omega of 4 × 4 switches',
    setup: { network: 'omega', radix: 4, ports: 16, perm: '1->14, 6->3, 11->9, 12->4' },
  },
  {
    id: 'waksman-7',
    name: 'Waksman with 7 ports',
    setup: { network: 'waksman', perm: '0->4, 1->6, 2->0, 3->5, 4->1, 5->3, 6->2' },
  },
];
