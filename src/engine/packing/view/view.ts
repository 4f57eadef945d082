import { topicView } from '../../sheets/topics.ts';
import type { SheetView } from '../../sheets/types.ts';
import type { PackingSetup, PanelId } from '../setup.ts';
import { ALLOCATION } from './allocation.ts';
import { FLOATS } from './floats.ts';
import { BOUNDARIES, GATING } from './gating.ts';
import { LAYOUT } from './layout.ts';
import { REWRITING } from './rewriting.ts';
import { SECTIONS } from './sections.ts';
import { SHARING } from './sharing.ts';
import { KEYS, TIMELINE } from './streams.ts';
import type { Topic } from './topic.ts';
import { OPERATIONS, PROFILE } from './widths.ts';

export const TOPICS: Record<PanelId, Topic> = {
  profile: PROFILE,
  operations: OPERATIONS,
  gating: GATING,
  boundaries: BOUNDARIES,
  floats: FLOATS,
  packing: SHARING,
  sections: SECTIONS,
  rewriting: REWRITING,
  allocation: ALLOCATION,
  layout: LAYOUT,
  timeline: TIMELINE,
  keys: KEYS,
};

export const packingView = (saved: PackingSetup): SheetView => topicView(TOPICS[saved.panel], saved);
