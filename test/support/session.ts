import { C } from '../../src/engine/c/language.ts';
import { isaById } from '../../src/engine/dialects/instructionSets.ts';
import { openSession as openIn } from '../../src/present/stepper/opening.ts';

export const openSession = (setup) => openIn(setup, setup.isa === 'c' ? C : isaById(setup.isa));
