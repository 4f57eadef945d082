import type { ReactNode } from 'react';
import { download } from '../browser/download.ts';
import { isLoadFailure, reportFailure } from '../browser/loadFailure.ts';
import { warn } from '../browser/notices.ts';
import { Menu, MenuItem } from '../ui/controls/Menu.tsx';
import type { Palette } from './paint.ts';
import type { VectorImage } from './shapes.ts';
import { fixedPalette } from './themes.ts';

export function shownPalette(): Palette {
  return fixedPalette(document.documentElement.dataset.theme === 'dark' ? 'dark' : 'light');
}

/** The writers load on demand. TikZ is bound for white paper, so it is always light. */
const FORMATS = [
  {
    label: 'Figure as SVG',
    extension: 'svg',
    write: async (image: VectorImage) => {
      const { toSvg } = await import('./toSvg.ts');
      return new Blob([toSvg(image, shownPalette())], { type: 'image/svg+xml' });
    },
  },
  {
    label: 'Figure as PNG',
    extension: 'png',
    write: async (image: VectorImage) => (await import('./toPng.ts')).toPng(image, shownPalette()),
  },
  {
    label: 'Figure as TikZ',
    extension: 'tex',
    write: async (image: VectorImage) => (await import('./toTikz.ts')).toTikz(image, fixedPalette('light')),
  },
];

interface ExportMenuProps {
  fileName: string;
  getImage: () => VectorImage;
  disabled?: boolean;
  /** The page's own further items. */
  children?: ReactNode;
}

export function ExportMenu({ fileName, getImage, disabled, children }: ExportMenuProps) {
  async function save({ extension, write }: (typeof FORMATS)[number]): Promise<void> {
    try {
      download(`${fileName}.${extension}`, await write(getImage()));
    } catch (error) {
      if (isLoadFailure(error)) reportFailure(error);
      else warn(`The figure could not be exported: ${(error as Error).message}`);
    }
  }
  return (
    <Menu label="Export" isQuiet disabled={disabled}>
      {FORMATS.map((format) => (
        <MenuItem key={format.extension} onSelect={() => save(format)}>
          {format.label}
        </MenuItem>
      ))}
      {children}
    </Menu>
  );
}
