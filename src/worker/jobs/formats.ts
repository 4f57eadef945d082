export { formatsView } from '../../present/formats/view.ts';
