import { range } from '../../bits/word.ts';
import type { Builder } from '../../circuits/builder.ts';
import { asNumber, extended, gated, muxBus, oneHot, resized, shifted } from '../../circuits/cells.ts';
import { type Bus, HIGH, type Net, type Reading } from '../../circuits/circuit.ts';
import { type Factors, sumOf } from './matrices.ts';
import { byte, half, macro, type Operation, part, registered } from './variablePrecision.ts';

/** Both operands' halves. At 8 × 8, each is its low byte, extended. */
function halvesOf(c: Builder, { a, b, sa, sb }: Factors, isBytes: Net): Bus[][] {
  const halves = (bus: Bus, isSigned: Net) =>
    range(2).map((index) =>
      c.label(
        '',
        c.through(muxBus(c, isBytes, half(bus, index), extended(c, byte(bus, 2 * index), 16, isSigned))),
      ),
    );
  return [c.block('Halves of a', () => halves(a, sa)), c.block('Halves of b', () => halves(b, sb))];
}

/** Two 32 × 17 macros, in two stages. */
export function twoWideMacros(
  c: Builder,
  operation: Operation,
  readingFor: (prec: Bus, isSigned: Net) => Reading,
): { y: Bus; reading: Reading } {
  const { a, sa, sb, prec } = operation;
  const isNarrow = prec[1];
  const [isBytes, usesHigh, isLowSigned, extendsLow, isSigned] = c.controlBlock('Control unit', () => {
    const [isWhole, isMixed, , bytes] = oneHot(c, prec);
    return [bytes, c.not(isMixed), c.and(sb, c.not(isWhole)), c.or(sa, c.and(sb, isMixed)), c.or(sa, sb)];
  });
  const [ofA, ofB] = halvesOf(c, operation, isBytes);
  const [low, high] = range(2).map((index) => {
    const first = part(c, `Choose a for M${2 - index}`, () =>
      muxBus(c, isNarrow, a, extended(c, ofA[index], 32, sa)),
    );
    const enable = index === 1 ? usesHigh : HIGH;
    const product = part(
      c,
      `M${2 - index}`,
      () =>
        gated(c, macro(c, first, sa, extended(c, ofB[index], 17, index === 1 ? sb : isLowSigned)), enable),
      { enable },
    );
    return registered(c, `PR${2 - index}`, [product])[0];
  });
  const [later, [extending, wasSigned]] = registered(c, 'Controls', [prec, [extendsLow, isSigned]], true);
  const total = part(c, 'CPA', () => sumOf(c, [shifted(high, 16, 64), extended(c, low, 64, extending)]), {
    enable: c.controlBlock('Enable CPA', () => c.not(later[1])),
  });
  const reading = readingFor(later, wasSigned);
  return {
    y: c.unit('OUT', reading, () => muxBus(c, later[1], total, [...low.slice(0, 32), ...high.slice(0, 32)])),
    reading,
  };
}

/** Two 16 × 17 macros, in two stages. At 32 × 32 the operands stay for a second cycle, which adds the cross products. */
export function twoNarrowMacros(
  c: Builder,
  operation: Operation,
  readingFor: (prec: Bus, isSigned: Net) => Reading,
): { y: Bus; reading: Reading } {
  const { sa, sb, prec } = operation;
  const isValid = c.control('valid');
  const { isBytes, isCrossing, isSecond, signs } = c.controlBlock('Control unit', () => {
    const [isWhole, isMixed, , bytes] = oneHot(c, prec);
    const [second] = c.register(1);
    c.feed([second], [c.all([isValid, isWhole, c.not(second)])]);
    const high = [sa, c.and(sb, c.not(second))];
    const low = [c.and(sa, prec[1]), c.and(sb, c.or(c.not(isWhole), second))];
    return { isBytes: bytes, isCrossing: c.or(second, isMixed), isSecond: second, signs: [low, high] };
  });
  const [ofA, ofB] = halvesOf(c, operation, isBytes);
  const [low, high] = range(2).map((index) => {
    const other = part(c, `Choose b for M${2 - index}`, () =>
      extended(
        c,
        muxBus(c, index === 1 ? isCrossing : isSecond, ofB[index], ofB[1 - index]),
        17,
        signs[index][1],
      ),
    );
    return registered(c, `PR${2 - index}`, [
      part(c, `M${2 - index}`, () => macro(c, ofA[index], signs[index][0], other)),
    ])[0];
  });
  const later = c.controlBlock('Controls', () =>
    c.delayed([...prec, isCrossing, isSecond, c.or(sa, sb), ...signs.map((pair) => c.any(pair))]),
  );
  const [wasCrossing, wasSecond, wasSigned, extendsLow, extendsHigh] = later.slice(2);
  const kept = c.unit('R', asNumber(64, wasSigned), () => c.register(64), { enable: wasSecond });
  const upper = part(c, 'Align PR1', () =>
    muxBus(c, wasCrossing, shifted(high, 32, 64), shifted(extended(c, high, 48, extendsHigh), 16, 64)),
  );
  const lower = part(c, 'Align PR2', () => {
    const whole = extended(c, low, 64, c.and(extendsLow, wasCrossing));
    return muxBus(c, wasSecond, resized(whole, 64), shifted(whole, 16, 64));
  });
  const reading = readingFor(later.slice(0, 2), wasSigned);
  const y = c.unit('CPA', reading, () =>
    sumOf(c, [upper, lower, c.block('Keep R', () => gated(c, kept, wasSecond))]),
  );
  c.feed(kept, y);
  return { y, reading };
}
