export { formatAsRfc } from '../../engine/formats/writers/rfc.ts';
export { formatAsWaveDrom } from '../../engine/formats/writers/wavedrom.ts';
export { formatsView } from '../../present/formats/view.ts';
