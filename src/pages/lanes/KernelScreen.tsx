import { useState } from 'react';
import { encodePicture } from '../../browser/decodePicture.ts';
import { download } from '../../browser/download.ts';
import type { Viewport } from '../../drawing/data.ts';
import { ZoomPane } from '../../drawing/ZoomPane.tsx';
import { BarList } from '../../figures/bars/BarList.tsx';
import { FigureView } from '../../figures/FigureView.tsx';
import { instructionPicture } from '../../figures/instruction/instruction.tsx';
import { stepTable } from '../../figures/listing/steps.ts';
import { pictureOf } from '../../figures/picture.ts';
import { sortingKind } from '../../figures/sorting/sorting.ts';
import { Button } from '../../ui/controls/Button.tsx';
import { Menu, MenuItem } from '../../ui/controls/Menu.tsx';
import { PlainTable, TableToggle, TableView } from '../../ui/controls/TableView.tsx';
import { Narration } from '../../ui/page/Narration.tsx';
import { PageStage, PictureArea } from '../../ui/page/PageLayout.tsx';
import { Transport } from '../../ui/page/Transport.tsx';
import { Gallery, PixelTable } from './Gallery.tsx';
import { type KernelRun, setStopped, useKernel } from './kernelStore.ts';
import { clock } from './store.ts';

const PANE_HEIGHT = 270;

function Tally({ run: { view, packed, scalar } }: { run: KernelRun }) {
  const isStopped = useKernel((results) => results.isStopped);
  const [isMade, isCounted] = [packed, scalar].map(({ rows }) => rows >= view.height);
  const ratio = `instructions, ${(scalar.instructions / packed.instructions).toFixed(1)} times as many`;
  const bars = [
    {
      name: view.machines.find(({ id }) => id === view.machine)?.name ?? '',
      value: packed.instructions,
      text: isMade ? 'instructions' : 'so far',
      isOurs: true,
    },
    { name: 'Scalar code', value: scalar.instructions, text: isCounted ? ratio : 'so far' },
  ];
  return (
    <div className="tally" data-stage={isCounted ? 'counted' : isMade ? 'made' : 'making'}>
      <BarList bars={bars} />
      {!isCounted && (
        <>
          <progress
            aria-label={isMade ? 'Counting the scalar code' : 'Making the picture'}
            value={(isMade ? scalar : packed).rows}
            max={view.height}
          />
          <Button onClick={() => setStopped(!isStopped)}>{isStopped ? 'Go on' : 'Stop'}</Button>
        </>
      )}
    </div>
  );
}

function Stepping({ showsNetwork, viewport }: { showsNetwork: boolean; viewport: Viewport }) {
  const pixel = useKernel((results) => results.pixel);
  const instruction = useKernel((results) => results.instruction);
  const picture =
    pixel?.network && showsNetwork
      ? pictureOf(sortingKind, { ...pixel.network, kind: 'sorting', program: pixel.program })
      : instruction && instructionPicture(instruction.view, instruction.step);
  return picture && <FigureView picture={picture} clock={clock} viewport={viewport} />;
}

function SaveMenu({ run: { view, after, packed, request } }: { run: KernelRun }) {
  return (
    <Menu label="Export" isQuiet disabled={packed.rows < view.height}>
      {view.after.map(({ title }, index) => (
        <MenuItem
          key={title}
          onSelect={async () => download(`${request.kernel}.png`, await encodePicture(after[index]))}
        >
          {title}, as PNG
        </MenuItem>
      ))}
    </Menu>
  );
}

export function KernelScreen() {
  const run = useKernel((results) => results.run) as KernelRun;
  const pixel = useKernel((results) => results.pixel);
  const [showsTable, setShowsTable] = useState(false);
  const [showsNetwork, setShowsNetwork] = useState(true);
  const { kernel } = run.request;
  const tools = (
    <>
      {pixel?.network && (
        <Button aria-pressed={showsNetwork} onClick={() => setShowsNetwork(!showsNetwork)}>
          Network
        </Button>
      )}
      <TableToggle isOn={showsTable} onChange={setShowsTable} />
      <SaveMenu run={run} />
    </>
  );
  const footer = (
    <>
      <Transport clock={clock} />
      <Narration clock={clock} steps={pixel?.program.steps ?? []} />
    </>
  );
  const hint =
    kernel === 'median'
      ? 'Paint noise on the first picture. Click a pixel to step its instructions.'
      : 'Click a pixel to step the instructions that made it. Drop in a PNG or JPEG of your own.';
  return (
    <PageStage hint={hint} tools={tools} footer={footer}>
      <PictureArea isStale={false}>
        <Tally run={run} />
        {showsTable ? (
          <TableView>
            <PixelTable run={run} />
            {pixel && <PlainTable {...stepTable(pixel.program)} />}
          </TableView>
        ) : (
          <div className="kernel-panes">
            <ZoomPane resetKey={kernel} designHeight={PANE_HEIGHT}>
              {(viewport) => <Gallery run={run} viewport={viewport} />}
            </ZoomPane>
            <ZoomPane resetKey={kernel} designHeight={PANE_HEIGHT}>
              {(viewport) => <Stepping showsNetwork={showsNetwork} viewport={viewport} />}
            </ZoomPane>
          </div>
        )}
      </PictureArea>
    </PageStage>
  );
}
