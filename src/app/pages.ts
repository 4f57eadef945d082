import { type ComponentType, lazy } from 'react';
import { savedCompiler } from '../pages/compiler/saved.ts';
import { savedExercises } from '../pages/exercises/saved.ts';
import { savedLanes } from '../pages/lanes/saved.ts';
import { savedLessons } from '../pages/lessons/saved.ts';
import { mediaTopics } from '../pages/media/saved.ts';
import { savedNetworks } from '../pages/networks/saved.ts';
import { savedOperators } from '../pages/operators/saved.ts';
import { packingTopics } from '../pages/packing/saved.ts';
import { savedPapers } from '../pages/papers/saved.ts';
import { savedSlides } from '../pages/slides/saved.ts';
import { savedStepper } from '../pages/stepper/saved.ts';
import { savedVectoriser } from '../pages/vectoriser/saved.ts';
import type { Clock } from '../state/clock.ts';
import type { SavedPage } from '../state/savedPage.ts';

interface PageModule {
  default: ComponentType;
  /** The clock of its picture, if it has one. */
  clock?: Clock;
}

export interface Page extends SavedPage {
  load: () => Promise<PageModule>;
  Component: ComponentType;
  /** For one that is reached from another page, and not from the bar. */
  tabOf?: string;
}

function page(saved: SavedPage, load: Page['load']): Page {
  return { ...saved, load, Component: lazy(load) };
}

/** The first is the start page. */
export const PAGES: readonly Page[] = [
  page(savedNetworks, () => import('../pages/networks/NetworksPage.tsx')),
  page(savedCompiler, () => import('../pages/compiler/CompilerPage.tsx')),
  {
    ...page(savedVectoriser, () => import('../pages/vectoriser/VectoriserPage.tsx')),
    tabOf: savedCompiler.id,
  },
  page(savedStepper, () => import('../pages/stepper/StepperPage.tsx')),
  { ...page(mediaTopics.saved, () => import('../pages/media/MediaPage.tsx')), tabOf: savedStepper.id },
  page(savedLanes, () => import('../pages/lanes/LanesPage.tsx')),
  page(savedOperators, () => import('../pages/operators/OperatorsPage.tsx')),
  page(packingTopics.saved, () => import('../pages/packing/PackingPage.tsx')),
  page(savedLessons, () => import('../pages/lessons/LessonsPage.tsx')),
  page(savedExercises, () => import('../pages/exercises/ExercisesPage.tsx')),
  page(savedSlides, () => import('../pages/slides/SlidesPage.tsx')),
  page(savedPapers, () => import('../pages/papers/PapersPage.tsx')),
];
