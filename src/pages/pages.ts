import { type ComponentType, lazy } from 'react';
import type { Clock } from '../browser/clock.ts';
import type { SavedPage } from '../browser/savedPage.ts';
import { savedCompiler } from './compiler/saved.ts';
import { savedExercises } from './exercises/saved.ts';
import { savedFormats } from './formats/saved.ts';
import { savedGlossary } from './glossary/saved.ts';
import { savedLanes } from './lanes/saved.ts';
import { savedLessons } from './lessons/saved.ts';
import { savedManual } from './manual/saved.ts';
import { mediaTopics } from './media/saved.ts';
import { savedNetworks } from './networks/saved.ts';
import { savedOperators } from './operators/saved.ts';
import { packingTopics } from './packing/saved.ts';
import { savedPapers } from './papers/saved.ts';
import { savedSlides } from './slides/saved.ts';
import { savedStart } from './start/saved.ts';
import { savedStepper } from './stepper/saved.ts';
import { savedVectoriser } from './vectoriser/saved.ts';
import { savedWrite } from './write/saved.ts';

interface PageModule {
  default: ComponentType;
  /** The clock of its picture, if it has one. */
  clock?: Clock;
  /** Names its picture for an audience, where that takes the engine's answer. */
  caption?: () => string | undefined;
}

export interface Page extends SavedPage {
  load: () => Promise<PageModule>;
  Component: ComponentType;
}

function page(saved: SavedPage, load: Page['load']): Page {
  return { ...saved, load, Component: lazy(load) };
}

/** The first is the start page. */
export const PAGES: readonly Page[] = [
  page(savedStart, () => import('./start/StartPage.tsx')),
  page(savedNetworks, () => import('./networks/NetworksPage.tsx')),
  page(savedCompiler, () => import('./compiler/CompilerPage.tsx')),
  page(savedVectoriser, () => import('./vectoriser/VectoriserPage.tsx')),
  page(savedStepper, () => import('./stepper/StepperPage.tsx')),
  page(mediaTopics.saved, () => import('./media/MediaPage.tsx')),
  page(savedFormats, () => import('./formats/FormatsPage.tsx')),
  page(savedLanes, () => import('./lanes/LanesPage.tsx')),
  page(savedOperators, () => import('./operators/OperatorsPage.tsx')),
  page(packingTopics.saved, () => import('./packing/PackingPage.tsx')),
  page(savedLessons, () => import('./lessons/LessonsPage.tsx')),
  page(savedExercises, () => import('./exercises/ExercisesPage.tsx')),
  page(savedSlides, () => import('./slides/SlidesPage.tsx')),
  page(savedWrite, () => import('./write/WritePage.tsx')),
  page(savedPapers, () => import('./papers/PapersPage.tsx')),
  page(savedManual, () => import('./manual/ManualPage.tsx')),
  page(savedGlossary, () => import('./glossary/GlossaryPage.tsx')),
];
