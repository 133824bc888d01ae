/** Reads UPPAAL's queries as far as their outer form. The conditions inside stay text, for the model to compile. */
import type { Place, Written } from '../../diagnostics/diagnostic.js';
import { type Asked, type CheckedQuery, type Goal, negationOf, type Query } from '../../model/query.js';

const COMMENT = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
const CONTINUATION = /\\[ \t]*\n/g;
const STRATEGY_NAME = /^\s*strategy\s+\w+\s*=/;
const CONTROL = /^\s*control(?<timed>_t\s*\*\s*(?:\((?<limits>[^]*?)\)\s*)?)?\s*:(?=\s*A)/d;
const EVENTUALLY = /^\s*A\s*<>/;
const POSSIBLY = /^\s*E\s*<>/;
const UNTIL = /^\s*A\s*\[(?!\s*\])([^]*?)(?<![\w.])U\b([^]*)\]\s*$/d;

const NEVER_ENDS = 'it is won by staying safe for ever, and a check needs states to reach';
/** The first that matches gives the reason. */
const REFUSALS: readonly (readonly [RegExp, string])[] = [
  [/\bunder\s+\w+\s*$/, 'it is asked under a stored strategy'],
  [
    /^\s*(?:Pr\b|simulate\b|E\s*\[\s*[^\s\]]|(?:min|max)(?:E|Pr)\b)/,
    'it is statistical, and checks are about the worst case',
  ],
  [/^\s*(?:save|load)Strategy\b/, 'it stores or loads a strategy, and claims nothing'],
  [/^\s*\{[^}]*\}\s*control\b/, 'its controller sees only part of the state, and here it sees all'],
  [/^\s*E\s*<>\s*control\b/, 'it lets the environment help, and in a check the environment never does'],
  [/^\s*(?:sup|inf|bounds)\b/, 'it asks for the range of an expression over all runs'],
  [/^\s*control[^:]*:\s*A\s*\[(?:\s*\]|[^]*(?<![\w.])W\b)/, NEVER_ENDS],
  [/^\s*E\s*\[\s*\]/, NEVER_ENDS],
  [/^\s*A\s*(?:<>|\[\s*\])|-->/, 'it is about every run, and a check is about the best strategy'],
  [/\bdeadlock\b/, 'a check cannot select states by "deadlock"'],
];
const NOT_A_GAME =
  'it asks for one run, in which the environment may help; to claim that the controller can force it, write "control: A<>" for "E<>"';
const UNKNOWN_FORM = 'only "control: A<> p", "control: A[ q U p ]", "control_t*" and "E<> p" become checks';

const blank = (text: string): string => ' '.repeat(text.length);

function slice(written: Written, start: number, end?: number): Written {
  const part = written.text.slice(start, end);
  const first = start + part.length - part.trimStart().length;
  return { text: part.trim(), at: (offset = 0) => written.at(first + offset) };
}

/** What follows the pattern, if the text starts with it. */
function after(pattern: RegExp, written: Written): Written | undefined {
  const match = pattern.exec(written.text);
  return match ? slice(written, match[0].length) : undefined;
}

/** Blanks keep the offsets. */
function withoutComments(written: Written): Written {
  const text = written.text.replace(COMMENT, blank).replace(CONTINUATION, blank);
  return { text, at: (offset) => written.at(offset) };
}

/** A .q file has a formula on each line, unless a backslash continues it. */
export function formulasIn(queryFile: Written): Written[] {
  const whole = withoutComments(queryFile);
  return [...whole.text.matchAll(/\S.*/g)].map(({ 0: line, index }) =>
    slice(whole, index, index + line.length),
  );
}

/** The value of an expression, if the model's constants settle it. */
type Evaluate = (expression: Written) => number | undefined;

/** Splits `u, g` at the comma that no brackets enclose. */
function limitsIn(limits: Written): Written[] {
  let depth = 0;
  for (const { 0: sign, index } of limits.text.matchAll(/[()[\],]/g)) {
    if (sign !== ',') depth += '(['.includes(sign) ? 1 : -1;
    else if (depth === 0) return [slice(limits, 0, index), slice(limits, index + 1)];
  }
  return [limits];
}

/** `control_t*(u, g)` allows the time u - g. That is a number where both are constants. */
function deadlineOf(limits: Written, evaluate: Evaluate): string {
  const terms = limitsIn(limits);
  const values = terms.flatMap((term) => evaluate(term) ?? []);
  if (values.length === terms.length) return `${values.reduce((u, g) => u - g)}`;
  return terms.map(({ text }) => (/^\w+(?:\([^()]*\))?$/.test(text) ? text : `(${text})`)).join(' - ');
}

/** `(first) && (second)`, in which each keeps its place. */
function conjunction(first: Written, second: Written): Written {
  const opening = `(${first.text}) && (`;
  const within = (part: Written, offset: number): Place =>
    part.at(Math.min(Math.max(0, offset), part.text.length));
  return {
    text: `${opening}${second.text})`,
    at: (offset = 0) =>
      offset < opening.length ? within(first, offset - 1) : within(second, offset - opening.length),
  };
}

function controlGoal(formula: Written, evaluate: Evaluate): Goal | undefined {
  const control = CONTROL.exec(formula.text);
  if (!control) return undefined;
  const { timed, limits }: Partial<Record<string, [number, number]>> = control.indices?.groups ?? {};
  const asked = {
    isTimed: timed !== undefined,
    deadline: limits && deadlineOf(slice(formula, ...limits), evaluate),
  };
  const path = slice(formula, control[0].length);
  const to = after(EVENTUALLY, path);
  if (to) return { ...asked, to, keep: undefined };
  const [, left, right] = UNTIL.exec(path.text)?.indices ?? [];
  if (!left || !right) return undefined;
  const [keep, goal] = [slice(path, ...left), slice(path, ...right)];
  if (keep.text === 'true') return { ...asked, to: goal, keep: undefined };
  // A state that meets the goal and breaks the left side is lost (Tiga's manual, 3.2).
  return { ...asked, to: conjunction(goal, keep), keep };
}

function meaningOf(formula: Written, hasOpponent: boolean, evaluate: Evaluate): Query['meaning'] {
  const refusal = REFUSALS.find(([pattern]) => pattern.test(formula.text));
  if (refusal) return { reason: refusal[1] };
  const to = after(POSSIBLY, formula);
  if (!to) return controlGoal(formula, evaluate) ?? { reason: UNKNOWN_FORM };
  return hasOpponent ? { reason: NOT_A_GAME } : { isTimed: false, to, keep: undefined, deadline: undefined };
}

/** `hasOpponent`: some edge is uncontrollable. Empty formulas, which the editor uses as headings, are dropped. */
export function readQueries(formulas: readonly Written[], hasOpponent: boolean, evaluate: Evaluate): Query[] {
  return formulas
    .map((written) => slice(withoutComments(written), 0))
    .filter(({ text }) => text !== '')
    .map((formula) => ({
      formula,
      meaning: meaningOf(after(STRATEGY_NAME, formula) ?? formula, hasOpponent, evaluate),
    }));
}

/** What `ptg solve` aims at when nothing else gives targets. */
export function firstGoal(queries: readonly Query[]): Goal | undefined {
  return queries.map(({ meaning }) => meaning).find((meaning) => 'to' in meaning);
}

/** The first that matches says why a query is skipped. */
const SKIPPED: readonly (readonly [RegExp, string])[] = [
  [/\bunder\s+\w+\s*$/, 'it is asked under a stored strategy'],
  [
    /^\s*(?:Pr\b|simulate\b|E\s*\[\s*[^\s\]]|(?:min|max)(?:E|Pr)\b)/,
    'it is statistical, and checks are about the worst case',
  ],
  [/^\s*(?:save|load)Strategy\b/, 'it stores or loads a strategy, and claims nothing'],
  [/^\s*\{[^}]*\}\s*control\b/, 'its controller sees only part of the state, and here it sees all'],
  [/^\s*E\s*<>\s*control\b/, 'it lets the environment help the controller, which is not supported'],
  [/^\s*bounds\b/, 'it lists every range of an expression; ask for its "sup" or "inf"'],
  [
    /^\s*(?:refinement|consistency|specification|implementation|simulation)\s*:/,
    'it compares specifications, which is not supported',
  ],
  [/^\s*sat\s*:/, 'it is about a scenario chart, which is not supported'],
];
const ALWAYS_HOLDS = /^\s*A\s*\[\s*\]/;
const MAY_ALWAYS_HOLD = /^\s*E\s*\[\s*\]/;
const WEAK_UNTIL = /^\s*A\s*\[(?!\s*\])([^]*?)(?<![\w.])W\b([^]*)\]\s*$/d;
const EXTREME = /^\s*(?<form>sup|inf)\s*(?:\{(?<where>[^]*)\})?\s*:/d;
const AND_AGAIN = /^(?:(?<keep>[^]*?)(?:&&|\band\b))?\s*(?<open>\(?)\s*A\s*<>/d;

/** Splits a text at the commas that no brackets enclose. */
function listIn(list: Written): Written[] {
  const parts: Written[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: sign, index } of list.text.matchAll(/[()[\],]/g)) {
    if (sign !== ',') depth += '(['.includes(sign) ? 1 : -1;
    else if (depth === 0) {
      parts.push(slice(list, start, index));
      start = index + 1;
    }
  }
  return [...parts, slice(list, start)];
}

/** Without the parentheses that enclose all of it. */
function bare(written: Written): Written {
  let depth = 0;
  for (const { 0: sign, index } of written.text.matchAll(/[()]/g)) {
    depth += sign === '(' ? 1 : -1;
    if (depth > 0) continue;
    return written.text.startsWith('(') && index === written.text.length - 1
      ? bare(slice(written, 1, index))
      : written;
  }
  return written;
}

/** A state that meets the goal and breaks the left side is lost (Tiga's manual, 3.2). */
function untilIn(pattern: RegExp, path: Written): Pick<Asked, 'to' | 'avoid'> | undefined {
  const [, left, right] = pattern.exec(path.text)?.indices ?? [];
  if (!left || !right) return undefined;
  const [keep, goal] = [slice(path, ...left), slice(path, ...right)];
  return keep.text === 'true' ? { to: goal } : { to: conjunction(goal, keep), avoid: negationOf(keep) };
}

/** What follows `control: A[]`: a condition, `A<> p`, or `q && A<> p`. */
function keepingIn(kept: Written): Asked {
  const whole = bare(kept);
  const again = AND_AGAIN.exec(whole.text);
  if (!again) return { form: 'control A[]', avoid: negationOf(kept) };
  const keep = again.indices?.groups?.keep;
  const often = slice(whole, again[0].length, again.groups?.open ? whole.text.lastIndexOf(')') : undefined);
  return { form: 'control A[] A<>', often, avoid: keep && negationOf(slice(whole, ...keep)) };
}

function controlIn(formula: Written): Asked | undefined {
  const control = CONTROL.exec(formula.text);
  if (!control) return undefined;
  const { timed, limits }: Partial<Record<string, [number, number]>> = control.indices?.groups ?? {};
  const path = slice(formula, control[0].length);
  const to = after(EVENTUALLY, path);
  const reaching = to ? { to } : untilIn(UNTIL, path);
  if (reaching)
    return {
      form: 'control A<>',
      ...reaching,
      limits: timed && (limits ? listIn(slice(formula, ...limits)) : []),
    };
  if (timed) return undefined;
  const [kept, unless] = [after(ALWAYS_HOLDS, path), untilIn(WEAK_UNTIL, path)];
  return kept ? keepingIn(kept) : unless && { form: 'control A[]', ...unless };
}

function extremeIn(formula: Written): Asked | undefined {
  const extreme = EXTREME.exec(formula.text);
  if (!extreme) return undefined;
  const where = extreme.indices?.groups?.where;
  return {
    form: extreme.groups?.form === 'sup' ? 'sup' : 'inf',
    to: where ? slice(formula, ...where) : { text: 'true', at: () => formula.at() },
    measured: listIn(slice(formula, extreme[0].length)),
  };
}

function pathIn(formula: Written): Asked | undefined {
  const [possibly, always, mayAlways, eventually] = [POSSIBLY, ALWAYS_HOLDS, MAY_ALWAYS_HOLD, EVENTUALLY].map(
    (pattern) => after(pattern, formula),
  );
  if (possibly) return { form: 'E<>', to: possibly };
  if (always) return { form: 'A[]', to: negationOf(always) };
  if (mayAlways) return { form: 'E[]', avoid: negationOf(mayAlways) };
  if (eventually) return { form: 'A<>', avoid: eventually };
  const arrow = formula.text.indexOf('-->');
  return arrow < 0
    ? undefined
    : { form: '-->', after: slice(formula, 0, arrow), avoid: slice(formula, arrow + 3) };
}

/** What a query asks, or why it is skipped. Nothing, if it has none of UPPAAL's forms. */
export function readQuery(written: Written): CheckedQuery['asked'] | undefined {
  const whole = slice(withoutComments(written), 0);
  const formula = after(STRATEGY_NAME, whole) ?? whole;
  const skipped = SKIPPED.find(([pattern]) => pattern.test(formula.text));
  return skipped ? { reason: skipped[1] } : (controlIn(formula) ?? extremeIn(formula) ?? pathIn(formula));
}
