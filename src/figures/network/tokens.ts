import { originColours, type Paint, TOKEN_INK } from '../../drawing/paint.ts';
import {
  type Box,
  CHARACTER_WIDTH,
  type Curve,
  faded,
  type Label,
  line,
  type Point,
  type Shape,
} from '../../drawing/shapes.ts';
import type { Message } from './data.ts';
import type { Layout } from './layout.ts';
import { reachOf } from './states.ts';
import { messageWire, pointOn, restingPoint } from './wiring.ts';

const THINNEST_TOKEN = 4.5;
const TICK_COLOURS = 32;
const MAX_CALLOUTS = 4;

interface TokenPlace {
  message: Message;
  centre: Point;
  opacity: number;
}

export function tokenBox({ token, wireWidth }: Layout, centre: Point): Box {
  const radius = Math.min(token.width, token.height) * 0.26;
  return {
    kind: 'box',
    centre,
    width: token.width,
    height: token.height,
    radius,
    strokeWidth: wireWidth * 0.65,
  };
}

export function tokenLabel(layout: Layout, at: Point, text: string, size = layout.token.fontSize): Label[] {
  if (!layout.isLegible(size)) return [];
  return [{ kind: 'label', at, text, size, fill: 'ink', isMono: true, isBold: true }];
}

/** For text shorter than the tags that the tokens were sized for. */
export function sizeFor({ token }: Layout, text: string): number {
  return Math.max(
    token.fontSize,
    Math.min(token.height * 0.56, (token.width * 0.9) / (text.length * CHARACTER_WIDTH)),
  );
}

/** Underlines the digit being read. With no room for a whole tag, that digit alone is shown. */
function tagLabel(layout: Layout, at: Point, tag: string, tagDigit: number): Label[] {
  const marked = tag.length - 1 - tagDigit;
  const [whole] = tokenLabel(layout, at, tag);
  if (whole) return [{ ...whole, marked, isBold: false }];
  return tokenLabel(layout, at, tag[marked], sizeFor(layout, tag[marked]));
}

/** A travelling bit. A bit whose value is 0 is hollow. */
export function token(
  layout: Layout,
  { source, tag }: Pick<Message, 'source' | 'tag'>,
  centre: Point,
  tagDigit?: number,
): Shape[] {
  const { label, hue, value } = layout.diagram.bits[source];
  const { wire, fill } = originColours(hue);
  const isHollow = value === 0;
  const shown =
    tag && tagDigit !== undefined
      ? tagLabel(layout, centre, tag, tagDigit)
      : tokenLabel(layout, centre, tag ?? label);
  // A tag too long to read gives way to the bit's name.
  const text = shown.length > 0 || !tag ? shown : tokenLabel(layout, centre, label, sizeFor(layout, label));
  return [
    { ...tokenBox(layout, centre), fill: isHollow ? 'paper' : fill, stroke: wire, bit: source },
    ...text.map((shape): Label => ({ ...shape, fill: isHollow ? 'muted' : TOKEN_INK })),
  ];
}

/** A token outside the spotlight loses its colour, but can still be read and pointed at. */
function dimmed(shapes: Shape[]): Shape[] {
  return shapes.map((shape) =>
    shape.kind === 'label'
      ? { ...shape, fill: 'muted', isBold: false }
      : { ...shape, fill: 'sunken', stroke: 'ghost' },
  );
}

/** Where a message is when the row has reached `boundary`, which may lie between two. One that cannot go on waits. */
function locate(layout: Layout, message: Message, boundary: number): TokenPlace | undefined {
  const reach = reachOf(message);
  const section = Math.floor(boundary);
  const share = boundary - section;
  const wire = share > 0 && section <= reach ? messageWire(layout, message, section) : undefined;
  if (wire) {
    const isFading = message.isCleared && section === reach;
    return { message, centre: pointOn(layout, wire, share), opacity: isFading ? 1 - share ** 3 : 1 };
  }
  if (message.isCleared && section > reach) return undefined;
  return { message, centre: restingPoint(layout, message.track, Math.min(section, reach)), opacity: 1 };
}

/** Of tokens in one place, only the last could be seen. */
function uncovered(places: TokenPlace[]): TokenPlace[] {
  return [...new Map(places.map((place) => [`${place.centre.x} ${place.centre.y}`, place])).values()];
}

/** Tokens too thin to read or point at become ticks, gathered by colour into far fewer shapes. */
function ticks(layout: Layout, places: TokenPlace[], isDimmed: boolean): Shape[] {
  const { width, height, along } = layout.token;
  const half = layout.extent(along / 2, 0);
  const byPaint = new Map<Paint, Curve[]>();
  for (const { message, centre, opacity } of places) {
    const { hue, value } = layout.diagram.bits[message.source];
    const coarseHue = hue && Math.floor(hue * TICK_COLOURS) / TICK_COLOURS;
    const paint = isDimmed || value === 0 || opacity < 0.5 ? 'ghost' : originColours(coarseHue).wire;
    const tick = line(
      { x: centre.x - half.width, y: centre.y - half.height },
      { x: centre.x + half.width, y: centre.y + half.height },
    );
    const gathered = byPaint.get(paint) ?? [];
    gathered.push(tick);
    byPaint.set(paint, gathered);
  }
  const strokeWidth = layout.flow === 'down' ? width : height;
  return Array.from(byPaint, ([stroke, curves]) => ({ kind: 'lines', curves, stroke, strokeWidth }));
}

/** Some messages at `boundary`. If any are `lit`, those come last and the rest are dimmed. */
export function tokenRow(
  layout: Layout,
  messages: Message[],
  boundary: number,
  lit?: ReadonlySet<Message>,
  tagDigit?: number,
): Shape[] {
  function draw(sized: Layout, places: TokenPlace[], isDimmed: boolean): Shape[] {
    const { width, height } = sized.token;
    if (Math.min(width, height) / layout.pixel < THINNEST_TOKEN) return ticks(layout, places, isDimmed);
    const shapes = places.flatMap(({ message, centre, opacity }) =>
      faded(token(sized, message, centre, tagDigit), opacity),
    );
    return isDimmed ? dimmed(shapes) : shapes;
  }

  const litLast = lit
    ? messages.toSorted((one, other) => Number(lit.has(one)) - Number(lit.has(other)))
    : messages;
  const places = uncovered(litLast.flatMap((message) => locate(layout, message, boundary) ?? []));
  if (!lit) return draw(layout, places, false);
  const litLayout = lit.size <= MAX_CALLOUTS ? { ...layout, token: layout.litToken } : layout;
  const inside = places.filter(({ message }) => lit.has(message));
  const outside = places.filter(({ message }) => !lit.has(message));
  return [...draw(layout, outside, true), ...draw(litLayout, inside, false)];
}
