import { topicView } from '../topics/topics.ts';
import type { TopicWork } from '../topics/types.ts';
import { ALLOCATION } from './allocation.ts';
import { BIT_FIELDS } from './bitFields.ts';
import { FLOATS } from './floats.ts';
import { BOUNDARIES, GATING } from './gating.ts';
import { LAYOUT } from './layout.ts';
import { OPERATION_PACKING } from './operationPacking.ts';
import { REWRITING } from './rewriting.ts';
import type { PackingSetup, PanelId } from './setup.ts';
import { KEYS, TIMELINE } from './streams.ts';
import type { Topic } from './topic.ts';
import { OPERATIONS, PROFILE } from './widths.ts';

export const TOPICS: Record<PanelId, Topic> = {
  profile: PROFILE,
  operations: OPERATIONS,
  gating: GATING,
  boundaries: BOUNDARIES,
  floats: FLOATS,
  packing: OPERATION_PACKING,
  sections: BIT_FIELDS,
  rewriting: REWRITING,
  allocation: ALLOCATION,
  layout: LAYOUT,
  timeline: TIMELINE,
  keys: KEYS,
};

export const packingView = (saved: PackingSetup): TopicWork => topicView(TOPICS[saved.panel], saved);
