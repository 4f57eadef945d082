import './stills.css';
import { useEffect, useState } from 'react';
import type { Showing } from '../../ui/page/framing.ts';
import { pageById } from '../saving/workspace.ts';
import { requestStill, type StillImage } from './stills.ts';

export function Still({ showing }: { showing: Showing }) {
  const key = JSON.stringify(showing);
  const page = pageById(showing.page, 'This picture');
  const [drawn, setDrawn] = useState<{ key: string; image?: StillImage }>();
  useEffect(() => requestStill(JSON.parse(key), (image) => setDrawn({ key, image })), [key]);
  // The markup needs its page's styles.
  useEffect(() => void page.load().catch(() => undefined), [page]);
  const image = drawn?.key === key ? drawn.image : undefined;
  if (!image)
    return (
      <div className="still is-empty" aria-busy={drawn?.key !== key}>
        {drawn?.key === key ? 'This picture could not be drawn.' : page.title}
      </div>
    );
  const { html, className, width, height } = image;
  return (
    <svg
      className="still"
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={`A picture from ${page.title}`}
    >
      <foreignObject width={width} height={height}>
        <div
          inert
          className={`still-page ${className}`}
          style={{ width, height }}
          // biome-ignore lint/security/noDangerouslySetInnerHtml: our own frame drew it, and React escaped its text there
          dangerouslySetInnerHTML={{ __html: html }}
        />
      </foreignObject>
    </svg>
  );
}
