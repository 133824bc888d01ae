/** Reads UPPAAL's queries as far as their outer form. The conditions inside stay text, for the model to compile. */
import type { Place, Written } from '../../diagnostics/diagnostic.js';
import { type Asked, negationOf, type Query } from '../../model/query.js';
import type { Network, WrittenQuery } from './xml/network.js';

const COMMENT = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)/g;
const CONTINUATION = /\\[ \t]*\n/g;
const STRATEGY_NAME = /^\s*strategy\s+\w+\s*=/;
const CONTROL = /^\s*control(?<timed>_t\s*\*\s*(?:\((?<limits>[^]*?)\)\s*)?)?\s*:(?=\s*A)/d;
const EVENTUALLY = /^\s*A\s*<>/;
const POSSIBLY = /^\s*E\s*<>/;
const UNTIL = /^\s*A\s*\[(?!\s*\])([^]*?)(?<![\w.])U\b([^]*)\]\s*$/d;
const ALWAYS_HOLDS = /^\s*A\s*\[\s*\]/;
const MAY_ALWAYS_HOLD = /^\s*E\s*\[\s*\]/;
const WEAK_UNTIL = /^\s*A\s*\[(?!\s*\])([^]*?)(?<![\w.])W\b([^]*)\]\s*$/d;
const EXTREME = /^\s*(?<form>sup|inf)\s*(?:\{(?<where>[^]*)\})?\s*:/d;
const AND_AGAIN = /^(?:(?<keep>[^]*?)(?:&&|\band\b))?\s*(?<open>\(?)\s*A\s*<>/d;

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
const UNKNOWN_FORM = 'it has none of the forms that can be checked';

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
function formulasIn(queryFile: Written): Written[] {
  const whole = withoutComments(queryFile);
  return [...whole.text.matchAll(/\S.*/g)].map(({ 0: line, index }) =>
    slice(whole, index, index + line.length),
  );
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
export function readQuery(written: Written): Query['asked'] | undefined {
  const whole = slice(withoutComments(written), 0);
  const formula = after(STRATEGY_NAME, whole) ?? whole;
  const skipped = SKIPPED.find(([pattern]) => pattern.test(formula.text));
  return skipped ? { reason: skipped[1] } : (controlIn(formula) ?? extremeIn(formula) ?? pathIn(formula));
}

/** A model's own queries, then those of its query file. Empty formulas, which the editor uses as headings, are dropped. */
export function queriesIn({ queries }: Pick<Network, 'queries'>, queryFile: Written | undefined): Query[] {
  const written: Pick<WrittenQuery, 'formula' | 'expect'>[] = [
    ...queries,
    ...(queryFile ? formulasIn(queryFile) : []).map((formula) => ({ formula })),
  ];
  return written.flatMap(({ formula: commented, expect = true }) => {
    const formula = slice(withoutComments(commented), 0);
    return formula.text ? { formula, asked: readQuery(formula) ?? { reason: UNKNOWN_FORM }, expect } : [];
  });
}
