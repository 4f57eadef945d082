import { topicView } from '../topics/topics.ts';
import type { TopicWork } from '../topics/types.ts';
import { ACCESS } from './access.ts';
import { BOUNDS } from './bounds.ts';
import { CACHE } from './cache.ts';
import { CHART } from './chart.ts';
import { COMPARISON } from './comparison.ts';
import { FRACTION } from './fraction.ts';
import { IDCT } from './idct.ts';
import { BEFORE_AND_AFTER } from './pairs.ts';
import { MOTION } from './search.ts';
import type { MediaSetup, PanelId } from './setup.ts';
import { SLOT_BY_SLOT } from './slots.ts';
import { STREAM } from './stream.ts';
import { TEXTURE } from './texture.ts';
import type { Topic } from './topic.ts';
import { TRANSPOSE } from './transpose.ts';

export const TOPICS: Record<PanelId, Topic> = {
  access: ACCESS,
  cache: CACHE,
  bounds: BOUNDS,
  stream: STREAM,
  race: COMPARISON,
  transpose: TRANSPOSE,
  pairs: BEFORE_AND_AFTER,
  idct: IDCT,
  slots: SLOT_BY_SLOT,
  fraction: FRACTION,
  search: MOTION,
  texture: TEXTURE,
  chart: CHART,
};

export const mediaView = (saved: MediaSetup): TopicWork => topicView(TOPICS[saved.panel], saved);
