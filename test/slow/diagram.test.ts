import { pairs } from 'd3-array';
import { expect, test } from 'vitest';
import { DESIGNS } from '../../src/engine/operators/catalogue.ts';
import { layOutDiagram } from '../../src/figures/diagram/layout.ts';
import { DEFAULT_OPERATORS } from '../../src/present/operators/setup.ts';
import { catalogueEntryView } from '../../src/present/operators/view.ts';

const ROOM = { width: 1000, height: 480 };
const schematicOf = (unit, path = '') =>
  catalogueEntryView({ ...DEFAULT_OPERATORS, unit, view: 'blocks', path }).value.figure.panels[0][0];

const boundsOf = ([from, to]) => ({
  x: (from.x + to.x) / 2,
  y: (from.y + to.y) / 2,
  width: Math.abs(from.x - to.x),
  height: Math.abs(from.y - to.y),
});
const overlaps = (one, other) =>
  Math.abs(one.x - other.x) < (one.width + other.width) / 2 - 0.1 &&
  Math.abs(one.y - other.y) < (one.height + other.height) / 2 - 0.1;
const touches = ({ x, y }, part) => overlaps({ x, y, width: 1, height: 1 }, part);

function faultsOf(panel) {
  const { parts, cornersOf, omission } = layOutDiagram(panel, ROOM);
  const faults = parts.flatMap((part, index) =>
    parts.slice(0, index).some((other) => overlaps(part, other))
      ? `${panel.nodes[index].name} is covered`
      : [],
  );
  for (const edge of panel.edges) {
    const corners = cornersOf(edge);
    const segments = pairs(corners).map(boundsOf);
    const name = `${panel.nodes[edge.from].name} to ${panel.nodes[edge.to].name}`;
    if (corners.length === 0) {
      if (!omission) faults.push(`${name} is left out silently`);
      continue;
    }
    if (!touches(corners[0], parts[edge.from]) || !touches(corners.at(-1), parts[edge.to]))
      faults.push(`${name} is loose`);
    if (segments.some(({ width, height }) => width > 0.01 && height > 0.01)) faults.push(`${name} slants`);
    if (segments.some((segment) => parts.some((part) => overlaps(segment, part))))
      faults.push(`${name} crosses a part`);
  }
  return faults;
}

test.each(DESIGNS.map(([first]) => first).filter(({ make }) => make))(
  'the wires of $id and of its blocks join their parts at right angles, and cross none',
  ({ id }) => {
    const whole = schematicOf(id);
    const inner = whole.nodes.filter(({ action }) => action?.edit.path).slice(-3);
    for (const panel of [whole, ...inner.map(({ action }) => schematicOf(id, action.edit.path))])
      expect(faultsOf(panel), panel.path).toEqual([]);
  },
);
