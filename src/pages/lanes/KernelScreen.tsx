import { useState } from 'react';
import { encodePicture } from '../../files/decodePicture.ts';
import { download } from '../../files/download.ts';
import { Button } from '../../views/controls/Button.tsx';
import { Menu, MenuItem } from '../../views/controls/Menu.tsx';
import { ScenePicture } from '../../views/figure/ScenePicture.tsx';
import { TableToggle, TableView } from '../../views/figure/TableView.tsx';
import { type Viewport, ZoomPane } from '../../views/figure/ZoomPane.tsx';
import { CountBars } from '../../views/lanes/CountBars.tsx';
import { sortingScene } from '../../views/lanes/sortingScene.ts';
import { InstructionPicture } from '../../views/machine/InstructionPicture.tsx';
import { Narration } from '../../views/page/Narration.tsx';
import { PageStage, PictureArea } from '../../views/page/PageLayout.tsx';
import { Transport } from '../../views/page/Transport.tsx';
import { Gallery, PixelTable } from './Gallery.tsx';
import { type KernelRun, setStopped, useKernel } from './kernelStore.ts';
import { StepTable } from './StepTable.tsx';
import { clock } from './store.ts';

const PANE_HEIGHT = 270;

function Tally({ run: { view, packed, scalar } }: { run: KernelRun }) {
  const isStopped = useKernel((results) => results.isStopped);
  const [isMade, isCounted] = [packed, scalar].map(({ rows }) => rows >= view.height);
  const ratio = `instructions, ${(scalar.instructions / packed.instructions).toFixed(1)} times as many`;
  const bars = [
    {
      name: view.machines.find(({ id }) => id === view.machine)?.name ?? '',
      count: packed.instructions,
      remark: isMade ? 'instructions' : 'so far',
      isOurs: true,
    },
    { name: 'Scalar code', count: scalar.instructions, remark: isCounted ? ratio : 'so far' },
  ];
  return (
    <div className="tally" data-stage={isCounted ? 'counted' : isMade ? 'made' : 'making'}>
      <CountBars bars={bars} />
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
  const network = useKernel((results) => results.pixel?.network);
  const instruction = useKernel((results) => results.instruction);
  if (network && showsNetwork)
    return (
      <ScenePicture
        label="The sorting network"
        scene={sortingScene(network, viewport)}
        clock={clock}
        last={network.frames.length - 1}
        zoom={viewport.zoom}
      />
    );
  return instruction && <InstructionPicture {...instruction} clock={clock} viewport={viewport} />;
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
      <Narration clock={clock} steps={pixel?.walk.steps ?? []} />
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
            {pixel && <StepTable walk={pixel.walk} />}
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
