import { stroked, through } from '../../drawing/marks.ts';
import { originColours } from '../../drawing/paint.ts';
import type { Curve, Point, Shape } from '../../drawing/shapes.ts';
import { mix } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Step } from './data.ts';
import type { Layout } from './layout.ts';
import { isTextbook, lanePoint } from './layout.ts';
import { reachOf, shownStates } from './states.ts';
import { switchBox } from './switches.ts';
import { throughBox } from './textbook/wiring.ts';
import { token } from './tokens.ts';
import { pointOn, wire } from './wiring.ts';

/**
 * One drawing turning into the other. First the register drawing is turned on its side, and then each switch pulls its two
 * wires together and grows into a box. No wire is cut on the way, which shows that the two are one network.
 */

const TURNING_SHARE = 0.35;

/** The places on a register wire that go to the eight corners of a textbook wire. */
const CORNER_SHARES = [0, 0.14, 0.28, 0.42, 0.58, 0.72, 0.86, 1];

function cornersOf(layout: Layout, section: number, from: number, to: number): Point[] {
  if (isTextbook(layout) && layout.diagram.sections[section].type === 'stage')
    return throughBox(layout, section, from, to);
  const curve = wire(layout, section, from, to);
  return CORNER_SHARES.map((share) => pointOn(layout, curve, share));
}

const eased = (share: number) => share * share * (3 - 2 * share);

/** `layouts` are the register drawing, the same turned if it runs down, and the textbook drawing. */
export function morphShapes(layouts: Layout[], morph: number, { front, settled }: Step): Shape[] {
  const turning = layouts.length > 2 ? TURNING_SHARE : 0;
  const [before, after] = morph < turning ? layouts : layouts.slice(-2);
  const share = eased(morph < turning ? morph / turning : (morph - turning) / (1 - turning));
  const { diagram } = before;
  const between = (from: number, to: number) => from + (to - from) * share;
  const pointOf = (find: (layout: Layout) => Point) => mix(find(before), find(after), share);
  const wireWidth = between(before.wireWidth, after.wireWidth);

  function wireBetween(section: number, from: number, to: number): Curve {
    const ends = cornersOf(after, section, from, to);
    return through(
      cornersOf(before, section, from, to).map((corner, index) => mix(corner, ends[index], share)),
    );
  }

  const spare: Curve[] = [];
  const switches = diagram.sections.flatMap((stage, section) => {
    if (stage.type !== 'stage') return [];
    return shownStates(stage, settled).flatMap((state, index): Shape[] => {
      const { inputs, outputs } = stage.switches[index];
      const swap = Number(state === 'cross');
      spare.push(...inputs.map((input, side) => wireBetween(section, input, outputs[side ^ swap])));
      const [from, to] = [before, after].map((layout) => switchBox(layout, section, index));
      const size = { width: between(from.width, to.width), height: between(from.height, to.height) };
      const radius = between(from.radius ?? 0, to.radius ?? 0);
      const style = { fill: 'panel', stroke: 'muted', strokeWidth: wireWidth * 0.5 } as const;
      return state === 'wire'
        ? []
        : [{ kind: 'box', centre: mix(from.centre, to.centre, share), ...size, radius, ...style }];
    });
  });

  const paths = diagram.messages.map((message) => {
    const { track, source } = message;
    const wires = range(reachOf(message)).map((section) =>
      wireBetween(section, track[section], track[section + 1]),
    );
    return stroked(wires, originColours(diagram.bits[source].hue).wire, wireWidth);
  });
  const tokens = diagram.messages.flatMap((message) => {
    const boundary = Math.min(front, reachOf(message));
    const centre = pointOf((layout) => lanePoint(layout, boundary, message.track[boundary]));
    return token(share < 0.5 ? before : after, message, centre);
  });
  return [...switches, stroked(spare, 'ghost', wireWidth * 0.5), ...paths, ...tokens];
}
