export { findables } from '../engine/findable.ts';
