import type { Palette } from './paint.ts';
import type { Label, VectorImage } from './shapes.ts';
import { splitAtMark } from './shapes.ts';
import type { SvgElement } from './svgElement.ts';
import { MARK_ATTRIBUTES, svgElement } from './svgElement.ts';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold control characters, not even escaped. */
function escaped(text: string): string {
  return text
    .replace(/[&<>"]/g, (character) => ESCAPES[character])
    .replace(/[\p{Cc}\ufffe\uffff]/gu, '\ufffd');
}

function markup(tag: string, attributes: SvgElement['attributes'], content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([name, value]) =>
        ` ${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}="${escaped(String(value))}"`,
    );
  return `<${tag}${written.join('')}>${content}</${tag}>`;
}

function labelContent(label: Label): string {
  const [before, marked, after] = splitAtMark(label).map(escaped);
  return before + (marked && markup('tspan', MARK_ATTRIBUTES, marked)) + after;
}

export function toSvg({ title, width, height, shapes }: VectorImage, palette: Palette): string {
  const elements = shapes.map((shape) => {
    const { tag, attributes } = svgElement(shape, palette);
    return markup(tag, attributes, shape.kind === 'label' ? labelContent(shape) : '');
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    markup('title', {}, escaped(title)),
    markup('rect', { width, height, fill: palette('paper') }),
    ...elements,
    '</svg>',
    '',
  ].join('\n');
}
