import type { Place } from '../../errors.ts';
import { assign, type Branch, COPY, type Label, literal, moving, together } from '../../machine/operation.ts';
import type { SourceVariable } from '../../machine/sourceInfo.ts';
import { jumpTo } from '../../semantics/wholeWord.ts';
import { formatNumber } from '../../subwords/arithmetic.ts';
import { quoted } from '../../text/phrases.ts';
import { fail } from '../errors.ts';
import { truthOf, withNumber } from '../operators.ts';
import type { Expression, Span, Statement, StatementOf, Variable } from '../tree.ts';
import { formatOf, numberAs, sizeOf, typeName } from '../types.ts';
import { leaving } from './calls.ts';
import type { Context } from './context.ts';
import { newLabel } from './emitter.ts';
import { lower, lowerEffects, lowerTest } from './expressions.ts';
import { allocate, initialise, leaveUnset } from './initialisers.ts';
import { siteAt, write } from './sites.ts';
import type { Home } from './storage.ts';

export function describeVariable(
  { name, type, place, length }: Variable,
  home: Home,
  from: number,
  to = from,
): SourceVariable {
  const where = 'register' in home ? home : { memory: { ...home, bytes: length ? undefined : sizeOf(type) } };
  return { name, type: typeName(type), format: formatOf(type), place, scope: { from, to }, ...where };
}

function enterScope(context: Context, variable: Variable): SourceVariable {
  const { emitter, storage } = context;
  const home = storage.homeOf(variable);
  const described = describeVariable(variable, home, emitter.packets.length);
  context.variables.push(described);
  context.inScope.push(described);
  const register = 'register' in home ? home.register : variable.length && home.base;
  if (register) emitter.live.push(register);
  return described;
}

/** What `work` declares goes out of scope when it ends. */
export function inBlock(context: Context, work: () => void): void {
  const { emitter, inScope, lowestArray } = context;
  const [variables, registers] = [inScope.length, emitter.live.length];
  work();
  for (const { scope } of inScope.splice(variables)) scope.to = emitter.packets.length;
  emitter.live.length = registers;
  context.lowestArray = lowestArray;
}

/** The packets of `work` are one statement for the user, after which its temporaries are no longer needed. */
function asStep(context: Context, place: Place | undefined, work: () => void): void {
  const { emitter } = context;
  emitter.starting = place;
  context.mistakes.attempt(() => inBlock(context, work));
  emitter.starting = undefined;
}

function declare(context: Context, { variables, place }: StatementOf<'declaration'>): void {
  const { emitter, function: owner } = context;
  const first = emitter.packets.length;
  for (const variable of variables) {
    if (owner.parameters.includes(variable) || context.globals.has(variable)) continue;
    const described = enterScope(context, variable);
    const [{ register, memory }, { length }] = [described, variable];
    const span = { place: variables.length === 1 ? place : variable.place };
    const step = (work: () => void) =>
      asStep(context, emitter.packets.length === first ? place : undefined, work);
    if (variable.isStatic) continue;
    if (variable.initialiser) step(() => initialise(context, variable, span));
    else if (length && memory?.base) {
      const start = memory.base;
      step(() => allocate(context, variable, length, start, span));
      context.lowestArray = start;
    } else if (register && variable.uses > 0 && !variable.isSetFirst) {
      step(() => {
        described.isSet = leaveUnset(context, register, span);
      });
      if (described.isSet) emitter.live.push(described.isSet);
    }
  }
}

function lowerIf(context: Context, statement: StatementOf<'if'>): void {
  const { emitter } = context;
  const { test, ifTrue, ifFalse, place } = statement;
  const [otherwise, end] = [newLabel('the else part'), newLabel('the end of the if')];
  asStep(context, place, () => lowerTest(context, 'if', test, false, ifFalse ? otherwise : end, statement));
  lowerStatement(context, ifTrue);
  if (ifFalse) {
    emitter.goOn(end, statement);
    emitter.mark(otherwise);
    lowerStatement(context, ifFalse);
  }
  emitter.mark(end);
}

function lowerBody(context: Context, body: Statement, breakTo: Label, continueTo = context.continueTo): void {
  lowerStatement({ ...context, breakTo, continueTo }, body);
}

function lowerLoop(context: Context, statement: StatementOf<'loop'>): void {
  const { emitter } = context;
  const { word, test, step, body } = statement;
  const [start, next, end] = ['start', 'next turn', 'end'].map((name) => newLabel(`the ${name} of the loop`));
  const isEndless = !test || (test.kind === 'constant' && truthOf(test.type)(test.value));
  const check = (value: Expression, when: boolean, to: Label) => {
    const span = word === 'for' ? value : statement;
    asStep(context, span.place, () => lowerTest(context, word, value, when, to, span));
  };
  emitter.mark(start);
  if (!isEndless && word !== 'do') check(test, false, end);
  const hasNext = step || (word === 'do' && !isEndless);
  lowerBody(context, body, end, hasNext ? next : start);
  if (hasNext) emitter.mark(next);
  if (step) asStep(context, step.place, () => lowerEffects(context, step));
  if (isEndless || word !== 'do') emitter.goOn(start, statement);
  else if (test.kind !== 'constant') check(test, true, start);
  emitter.mark(end);
}

function lowerSwitch(context: Context, statement: StatementOf<'switch'>): void {
  const { emitter } = context;
  const { value, cases, body, place } = statement;
  const end = newLabel('the end of the switch');
  let otherwise = end;
  asStep(context, place, () => {
    const source = lower(context, value);
    for (const each of cases) {
      const to = newLabel(emitter.labelOf(each).replace(/ ?:$/, ''));
      context.cases.set(each, to);
      if (!each.bounds) {
        otherwise = to;
        continue;
      }
      const [low, high] = each.bounds;
      const wanted =
        low === high ? `= ${formatNumber(low)}` : `is from ${formatNumber(low)} to ${formatNumber(high)}`;
      const branch: Branch = {
        sources: [source],
        isTaken: (bits) => numberAs(value.type, bits) >= low && numberAs(value.type, bits) <= high,
        describe: (operand) => `${withNumber(value.type, operand)} ${wanted}`,
        to,
      };
      emitter.emit(
        each,
        { name: 'case', summary: 'Goes to this case if the value matches.' },
        { assignments: [], branch },
      );
    }
    emitter.emit(
      statement,
      { name: 'switch', summary: 'Goes to the default, or past the switch.' },
      jumpTo(otherwise),
    );
  });
  lowerBody(context, body, end);
  emitter.mark(end);
}

const RETURN = { name: 'return', summary: 'Leaves the function, with its result if it has one.' };
const GIVE = moving(COPY.compute, ({ name }) => `gives the value of ${name}`);

function lowerReturn(context: Context, statement: StatementOf<'return'>): void {
  const [{ emitter, frame }, { value, goesOn }] = [context, statement];
  const { result } = frame;
  const source = value && (result ? lower(context, value, result) : lowerEffects(context, value));
  const giving = source && result && source !== result ? [assign(result, GIVE, source)] : [];
  if (!goesOn) emitter.emit(statement, RETURN, together(...giving, leaving(context)));
  else if (giving.length > 0)
    emitter.emit(statement, { name: 'result', summary: 'Gives the value of the code.' }, giving[0]);
}

function labelNamed({ labels }: Context, name: string, span: Span): Label {
  const known = labels.get(name) ?? { label: newLabel(name), span };
  labels.set(name, known);
  return known.label;
}

function lowerJump(context: Context, statement: StatementOf<'goto' | 'break' | 'continue'>): void {
  const { kind, place } = statement;
  const to =
    'name' in statement
      ? labelNamed(context, statement.name, statement)
      : kind === 'break'
        ? context.breakTo
        : context.continueTo;
  if (!to) fail(`This ${kind} is not inside a loop${kind === 'break' ? ' or a switch' : ''}.`, place);
  context.emitter.emit(statement, { name: kind, summary: 'Goes on at another place.' }, jumpTo(to));
}

function lowerKind(context: Context, statement: Statement): void {
  const [{ emitter }, { place }] = [context, statement];
  switch (statement.kind) {
    case 'expression':
      asStep(context, place, () => lowerEffects(context, statement.value));
      break;
    case 'declaration':
      declare(context, statement);
      break;
    case 'block':
      inBlock(context, () => {
        for (const inner of statement.statements) lowerStatement(context, inner);
      });
      break;
    case 'if':
      lowerIf(context, statement);
      break;
    case 'loop':
      lowerLoop(context, statement);
      break;
    case 'switch':
      lowerSwitch(context, statement);
      break;
    case 'case':
      emitter.mark(context.cases.get(statement.case) ?? newLabel('a case'));
      break;
    case 'label': {
      const label = labelNamed(context, statement.name, statement);
      if (label.packet >= 0) fail(`There is already a label ${quoted(statement.name)}.`, place);
      emitter.mark(label);
      break;
    }
    case 'return':
      asStep(context, statement.isUnwritten ? undefined : place, () => lowerReturn(context, statement));
      break;
    default:
      asStep(context, place, () =>
        lowerJump(context, statement as StatementOf<'goto' | 'break' | 'continue'>),
      );
  }
}

export function lowerStatement(context: Context, statement: Statement): void {
  context.mistakes.attempt(() => lowerKind(context, statement));
}

export function lowerFunction(context: Context): void {
  const { emitter, storage, function: owner, frame } = context;
  const { body, close = owner.place } = owner;
  emitter.mark(frame.start);
  inBlock(context, () => {
    for (const variable of new Set([...owner.parameters, ...owner.locals.filter(({ isFree }) => isFree)]))
      enterScope(context, variable);
    for (const [index, parameter] of owner.parameters.entries()) {
      const site = siteAt(storage.homeOf(parameter), parameter.type);
      if (!site.holder)
        asStep(context, parameter.place, () => write(context, site, frame.parameters[index], parameter));
    }
    const statements = body?.kind === 'block' ? body.statements : [];
    for (const statement of statements) lowerStatement(context, statement);
    if (!owner.name || statements.at(-1)?.kind === 'return') return;
    const { result } = frame;
    const isMain = owner.name === 'main';
    const action = together(
      ...(isMain && result ? [assign(result, GIVE, literal(0, result.width))] : []),
      leaving(context),
    );
    const warns = result && !isMain ? () => `${owner.name} ends without returning a value.` : undefined;
    asStep(context, close, () => emitter.emit({ place: close }, RETURN, { ...action, warns }));
  });
  emitter.mark(context.end);
  for (const [name, { label, span }] of context.labels)
    if (label.packet < 0)
      context.mistakes.attempt(() => fail(`There is no label ${quoted(name)}.`, span.place));
}
