import { warn } from '../../browser/notices.ts';
import type { Viewport } from '../../drawing/data.ts';
import type { Point } from '../../drawing/shapes.ts';
import { range } from '../../engine/bits/word.ts';
import type { Picture } from '../../engine/images/picture.ts';
import { MAX_SPECKS_LENGTH } from '../../present/lanes/setup.ts';
import { PlainTable } from '../../ui/controls/TableView.tsx';
import { type KernelRun, useKernel } from './kernelStore.ts';
import { PixelPicture } from './PixelPicture.tsx';
import { change, currentSetup } from './store.ts';

const GAP = 10;
const CAPTION = 20;
const ZOOM_BUTTONS = 40;

interface Shown {
  title: string;
  picture: Picture;
  /** For a result: the program that made it. */
  program?: number;
  /** Whether its x is the result's y. */
  isTurned?: boolean;
}

/** What went in, then the steps on the way, then the results. */
function shownIn({ view, before, after, request }: KernelRun): Shown[] {
  const results = view.after.map((made, index) => ({ ...made, picture: after[index] }));
  return [
    ...view.before.map(({ title }, index) => ({
      title,
      picture: before[index],
      isTurned: request.kernel === 'transpose',
    })),
    ...results.filter(({ isStep }) => isStep),
    ...results.filter(({ isStep }) => !isStep),
  ];
}

const turned = (isTurned: boolean | undefined, { x, y }: Point): Point =>
  isTurned ? { x: y, y: x } : { x, y };

function paint({ x, y }: Point): void {
  const { specks } = currentSetup();
  if (`,${specks}`.endsWith(`,${x},${y}`)) return;
  const painted = specks === '' ? `${x},${y}` : `${specks},${x},${y}`;
  if (painted.length > MAX_SPECKS_LENGTH) warn('The painting is at its limit. Clear it to paint more.');
  else change({ specks: painted }, 'specks');
}

/** The largest squares that fit, in however many rows suit the room. */
function sizeFor(count: number, { width, height }: Viewport): number {
  const sizes = range(count).map((index) => {
    const [rows, columns] = [index + 1, Math.ceil(count / (index + 1))];
    return Math.min((width - ZOOM_BUTTONS - GAP) / columns - GAP, height / rows - CAPTION - GAP);
  });
  return Math.floor(Math.max(...sizes));
}

export function Gallery({ run, viewport }: { run: KernelRun; viewport: Viewport }) {
  const pixel = useKernel((results) => results.pixel);
  const shown = shownIn(run);
  const size = sizeFor(shown.length, viewport);
  return (
    <div className="gallery" style={{ columnGap: GAP, paddingRight: ZOOM_BUTTONS }}>
      {shown.map(({ title, picture, program, isTurned }) => (
        <PixelPicture
          key={`${title} ${picture.width} ${picture.height}`}
          title={title}
          picture={picture}
          progress={program === undefined ? undefined : { run: run.number, rows: run.packed.rows }}
          size={size}
          pixel={pixel && turned(isTurned, pixel)}
          tile={run.view.tile}
          onPick={(at) =>
            change(
              {
                pixel: Object.values(turned(isTurned, at)).join(','),
                program: program ?? currentSetup().program,
              },
              'pixel',
            )
          }
          onPaint={run.request.kernel === 'median' && program === undefined ? paint : undefined}
        />
      ))}
    </div>
  );
}

/** The chosen pixel's row of its tile, in every picture. */
export function PixelTable({ run }: { run: KernelRun }) {
  const { x = 0, y = 0 } = useKernel((results) => results.pixel) ?? {};
  const { tile, width } = run.view;
  const columns = range(tile.width)
    .map((offset) => x - (x % tile.width) + offset)
    .filter((column) => column < width);
  const shown = shownIn(run);
  const valueAt = ({ picture, isTurned }: Shown, column: number) => {
    const place = turned(isTurned, { x: column, y });
    const at = 4 * (place.y * picture.width + place.x);
    return picture.data.subarray(at, at + 4).join(' ');
  };
  const rows = columns.map((column) => [`${column}, ${y}`, ...shown.map((one) => valueAt(one, column))]);
  return (
    <PlainTable
      caption="Red, green, blue and alpha"
      rows={[['Pixel', ...shown.map(({ title }) => title)], ...rows]}
      monoFrom={0}
    />
  );
}
