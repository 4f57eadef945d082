import type { Label, Shape } from '../../../drawing/shapes.ts';
import { CHARACTER_WIDTH } from '../../../drawing/shapes.ts';
import type { Layout } from '../layout.ts';

/** Position numbers, thinned out until they fit. The user's first position is always among them. */
function ruler(layout: Layout, boundary: number, side: -1 | 1): Shape[] {
  const { diagram, flow, pitch, pixel, token } = layout;
  const { positionNames, firstPosition, subword } = diagram;
  const size = Math.min(11, 13 * pixel);
  const digits = Math.max(...positionNames.map((name) => name.length));
  const needed = flow === 'down' ? (digits + 1.6) * size * CHARACTER_WIDTH : size * 1.15;
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(needed / (pitch * subword))));
  const along =
    layout.boundaries[boundary] + side * (token.along / 2 + (flow === 'down' ? size * 0.95 : size * 0.5));
  const turnedAnchor = side < 0 ? 'end' : 'start';

  return positionNames.flatMap((name, lane): Label[] => {
    const fromFirst = Math.floor(lane / subword) - Math.floor(firstPosition.position / subword);
    if (lane % subword !== 0 || fromFirst % stride !== 0 || name === '') return [];
    const at = layout.point(along, layout.offset(boundary, lane + (subword - 1) / 2));
    const isFirst = fromFirst === 0;
    const hasRoomForWord = flow === 'across' && subword === 1 && side < 0 && along > 36;
    const text = isFirst && hasRoomForWord ? `bit ${name}` : name;
    const anchor = flow === 'down' ? 'middle' : turnedAnchor;
    return [
      {
        kind: 'label',
        at,
        text,
        size,
        anchor,
        fill: isFirst ? 'ink' : 'muted',
        isMono: true,
        isBold: isFirst,
      },
    ];
  });
}

/** Says in words which end is the first position. */
function firstPositionNote(layout: Layout): Shape[] {
  const { diagram, flow, token, pixel } = layout;
  const { name, position } = diagram.firstPosition;
  if (flow === 'across' || pixel < 1) return [];
  const isRight = position === 0;
  const edge = layout.offset(0, position) + (isRight ? -1 : 1) * Math.max(8, token.width / 2);
  const text = `${diagram.subword > 1 ? 'subword' : 'bit'} ${name} is on the ${isRight ? 'right' : 'left'}`;
  const at = layout.point(layout.boundaries[0] - token.along / 2 - 26, edge);
  return [{ kind: 'label', at, text, size: 11, fill: 'muted', anchor: isRight ? 'end' : 'start' }];
}

export function rulers(layout: Layout): Shape[] {
  return [
    ...ruler(layout, 0, -1),
    ...ruler(layout, layout.diagram.sections.length, 1),
    ...firstPositionNote(layout),
  ];
}
