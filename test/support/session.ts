import { isaById } from '../../src/engine/dialects/instructionSets.ts';
import { openSession as openIn } from '../../src/present/stepper/session.ts';

export const openSession = (setup) => openIn(setup, isaById(setup.isa));
