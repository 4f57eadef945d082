import { type ComponentType, lazy } from 'react';
import { savedCompiler } from '../pages/compiler/saved.ts';
import { savedLanes } from '../pages/lanes/saved.ts';
import { savedNetworks } from '../pages/networks/saved.ts';
import { savedStepper } from '../pages/stepper/saved.ts';
import type { SavedPage } from '../state/savedPage.ts';

export interface Page extends SavedPage {
  Component: ComponentType;
}

/** The first is the start page. */
export const PAGES: readonly Page[] = [
  { ...savedNetworks, Component: lazy(() => import('../pages/networks/NetworksPage.tsx')) },
  { ...savedCompiler, Component: lazy(() => import('../pages/compiler/CompilerPage.tsx')) },
  { ...savedStepper, Component: lazy(() => import('../pages/stepper/StepperPage.tsx')) },
  { ...savedLanes, Component: lazy(() => import('../pages/lanes/LanesPage.tsx')) },
];
