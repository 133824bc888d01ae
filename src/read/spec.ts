/** Document to Spec. Names in selectors stay as written, since only the model can resolve them. */
import { type Diagnostic, diagnosticAt, loaded, type Written } from '../diagnostics/diagnostic.js';
import { attempt } from '../diagnostics/fault.js';
import { INFINITY, MINUS_INFINITY, type Rational } from '../math/rational.js';
import type { Allowance, Bound, Check, Override, Relation, Selector, Spec } from '../model/spec.js';
import type { TimeUnit } from '../results/report.js';
import type { Document } from './document/document.js';
import { Field } from './document/field.js';
import { Compiler } from './expression/compiler.js';
import { durationAt } from './expression/durations.js';
import { parseExpression } from './expression/parser.js';
import { tokensOf } from './expression/tokens.js';
import { readCheckedQuery } from './spec-query.js';
import { parseExpression as parseUppaalExpression } from './uppaal/syntax/parse.js';

/** Each needs a check of its own. */
const SOLE_CLAIMS = ['safe', 'never', 'possible', 'query'];
const CLAIMS: readonly string[] = [
  'reachable',
  'cost',
  'time',
  'steps',
  'value',
  'regression',
  'recurrent',
  ...SOLE_CLAIMS,
];
const SETTINGS: readonly string[] = [
  'name',
  'description',
  'severity',
  'from',
  'to',
  'avoid',
  'constants',
  'expect',
];

const MAX_COMBINATIONS = 1000;

const LOWER: readonly Relation[] = ['at-least', 'above', 'exactly'];
const UPPER: readonly Relation[] = ['at-most', 'below', 'exactly'];
/** A lower bound comes before an upper one. */
const RELATIONS: readonly Relation[] = [...new Set([...LOWER, ...UPPER])];

const INFINITE = /^\s*(?:\+|([-−]))?\s*(?:\.?inf|infinity|∞)\s*$/i;

const PERCENT_SIGN = /[%％]\s*$/;

const BOUND_ADVICE =
  'write the number itself: a bound takes nothing from the model, not even its constants, or an edit there could move it';

/** The result is sound only if `diagnostics` holds no error afterwards. Until the model is known, lengths of time are in seconds. */
export function readSpec(
  document: Document,
  diagnostics: Diagnostic[],
  model?: { readonly timeUnit: TimeUnit | undefined },
): Spec {
  const root = Field.root(document);
  const reader = new CheckReader(diagnostics, model ? model.timeUnit : 's', model !== undefined);
  const checks = (root.get('checks')?.items ?? [])
    .filter(({ isMap }) => isMap)
    .map((check) => reader.read(check));
  const spec: Spec = {
    file: document.file,
    model: root.scalar('model'),
    checks,
    timeUnit: model?.timeUnit,
    inTimeUnit(timeUnit) {
      if (!reader.hasDurations) return loaded({ ...spec, timeUnit }, []);
      const found: Diagnostic[] = [];
      return loaded(readSpec(document, found, { timeUnit }), found);
    },
  };
  return spec;
}

const hasDuration = (text: string): boolean =>
  tokensOf(text).some(
    (token) => token.kind === 'duration' || (token.kind === 'name' && durationAt(token.text, 0)),
  );

class CheckReader {
  hasDurations = false;
  private readonly compiler: Compiler;

  constructor(
    private readonly diagnostics: Diagnostic[],
    timeUnit: TimeUnit | undefined,
    private readonly isUnitKnown: boolean,
  ) {
    this.compiler = Compiler.plain(BOUND_ADVICE, timeUnit);
  }

  read(check: Field): Check {
    // An unknown key may be a misspelt claim, and has been reported.
    if (check.keys.every((key) => SETTINGS.includes(key))) {
      const message = `this check claims nothing; add one of ${CLAIMS.join(', ')}, as in "cost: { at-most: 5 }"`;
      this.diagnostics.push(diagnosticAt(check.at(), 'no-claim', message));
    }
    this.demandAlone(check);
    const reachable = check.get('reachable');
    if (reachable?.boolean === false) {
      const message =
        '"reachable" can only be true; to say that no play enters a location, write "never: LOCATION", ' +
        'and to say that the controller can keep out of it, write "safe: true" and name it under "avoid"';
      this.diagnostics.push(diagnosticAt(reachable.at(), 'reachable-false', message));
    }
    return {
      name: check.scalar('name')?.text,
      place: check.at(),
      at: (key) => check.get(key)?.keyAt() ?? check.at(),
      severity: check.get('severity')?.text.toLowerCase() === 'warning' ? 'warning' : 'error',
      reachable: reachable?.boolean === true,
      cost: this.bounds(check, 'cost', RELATIONS),
      value: this.bounds(check, 'value', RELATIONS),
      time: this.bounds(check, 'time', ['at-most', 'below']).at(0),
      steps: this.bounds(check, 'steps', ['at-most', 'below']).at(0),
      recurrent: this.recurrent(check),
      regression: this.allowance(check.get('regression')?.scalar('at-most')),
      safe: this.safe(check),
      never: this.selector(check.get('never')),
      possible: this.selector(check.get('possible')),
      query: readCheckedQuery(check, this.diagnostics),
      from: this.selector(check.get('from')),
      to: this.selector(check.get('to')),
      avoid: this.selector(check.get('avoid')),
      combinations: this.combinations(check.get('constants')),
    };
  }

  private demandAlone(check: Field): void {
    const sole = SOLE_CLAIMS.find((claim) => check.keys.includes(claim));
    const fits = (claim: string): boolean => claim === sole || (sole === 'query' && claim === 'value');
    const other = CLAIMS.find((claim) => check.keys.includes(claim) && !fits(claim));
    if (!sole || !other || other === 'recurrent') return;
    const message = `"${sole}" needs a check of its own, and this one also claims "${other}"; put them in two checks`;
    this.diagnostics.push(diagnosticAt(check.get(sole)?.keyAt() ?? check.at(), 'mixed-claims', message));
  }

  private safe(check: Field): boolean {
    const safe = check.get('safe');
    const refuse = (message: string): unknown =>
      safe && this.diagnostics.push(diagnosticAt(safe.at(), 'bad-safe', message));
    if (safe?.boolean === false)
      refuse('"safe" can only be true; to say that some play enters a location, write "possible: LOCATION"');
    else if (!check.keys.includes('avoid'))
      refuse('"safe" needs to know what to keep out of; add "avoid", as in "avoid: broken"');
    return safe?.boolean === true;
  }

  private bounds(check: Field, claim: string, relations: readonly Relation[]): Bound[] {
    const field = check.get(claim);
    if (!field) return [];
    const bounds = relations.flatMap((relation) => {
      const written = field.scalar(relation);
      const limit = written && this.limit(written, claim);
      return limit
        ? { relation, limit, ...(hasDuration(written.text) && { written: written.text.trim() }) }
        : [];
    });
    const conflict = describeConflict(bounds, this.isUnitKnown);
    if (conflict) this.diagnostics.push(diagnosticAt(field.at(), 'conflicting-bounds', conflict));
    return bounds;
  }

  private recurrent(check: Field): Bound | undefined {
    const field = check.get('recurrent');
    const within = field?.scalar('within');
    if (!field || !within) return undefined;
    const other = CLAIMS.find((claim) => claim !== 'recurrent' && check.keys.includes(claim));
    if (other) {
      const message = `"recurrent" is about plays that go on through targets, and "${other}" about plays that end at the first; put them in two checks`;
      this.diagnostics.push(diagnosticAt(field.keyAt(), 'bad-recurrent', message));
    }
    const limit = this.limit(within, 'recurrent');
    if (limit && limit.sign < 0) {
      const message = `"within" is a distance from 0, and cannot be negative; write ${limit.neg().toString()} to allow totals from ${limit.toString()} to ${limit.neg().toString()}`;
      this.diagnostics.push(diagnosticAt(within.at(), 'bad-recurrent', message));
    }
    return limit && { relation: 'at-most', limit };
  }

  private allowance(field: Field | undefined): Allowance | undefined {
    if (!field) return undefined;
    const text = field.text.replace(PERCENT_SIGN, '');
    const unit = text === field.text ? undefined : '%';
    const limit = this.limit({ text, at: (offset) => field.at(offset) }, 'regression');
    if (unit && limit && limit.sign < 0) {
      const message =
        'a percentage cannot be negative; write 0% to allow no rise, or a negative number to demand a fall';
      this.diagnostics.push(diagnosticAt(field.at(), 'wrong-type', message));
    }
    return limit && { relation: 'at-most', limit, unit };
  }

  private limit(field: Written, claim: string): Rational | undefined {
    const infinite = INFINITE.exec(field.text);
    if (hasDuration(field.text)) {
      this.hasDurations = true;
      const message = '"steps" counts transitions; write a plain number, or bound "time"';
      if (claim === 'steps')
        return void this.diagnostics.push(diagnosticAt(field.at(), 'expression-type', message));
    }
    if (!infinite) {
      return attempt(field, this.diagnostics, () => this.compiler.evaluate('number', field.text));
    }
    if (claim === 'value') return infinite[1] ? MINUS_INFINITY : INFINITY;
    const message = `a bound on "${claim}" must be finite; write "reachable: true" to ask only that a target is reached, or compare "value" with inf or -inf`;
    this.diagnostics.push(diagnosticAt(field.at(), 'not-finite', message));
    return undefined;
  }

  /** The last constant varies fastest. */
  private combinations(constants: Field | undefined): Override[][] {
    if (!constants) return [[]];
    const choices = constants.keys.map((key) => {
      const field = constants.get(key);
      if (!field) return [];
      const name = { text: key, at: () => field.keyAt() };
      return field.items.filter(({ text }) => text).map((value) => ({ name, value }));
    });
    for (const { value } of choices.flat())
      attempt(value, this.diagnostics, () => parseExpression(value.text));
    // A constant without a value has been reported.
    if (choices.some(({ length }) => length === 0)) return [];
    if (choices.reduce((count, { length }) => count * length, 1) > MAX_COMBINATIONS) {
      const sizes = choices
        .filter(({ length }) => length > 1)
        .map((each) => `${each.length} of ${each[0].name.text}`);
      const message = `these values (${sizes.join(' × ')}) make more combinations than the limit of ${MAX_COMBINATIONS} for one check; list fewer values, or vary the constants in separate checks`;
      this.diagnostics.push(diagnosticAt(constants.at(), 'too-many-combinations', message));
      return [];
    }
    return choices.reduce<Override[][]>(
      (combinations, each) => combinations.flatMap((others) => each.map((override) => [...others, override])),
      [[]],
    );
  }

  private selector(field: Field | undefined): Selector | undefined {
    return field?.items.map((part) => {
      if (!part.isMap) return { locations: [part], where: undefined };
      const where = part.scalar('where');
      if (where) this.diagnostics.push(...syntaxProblems(where));
      const locations = part.get('location')?.items;
      if (locations) return { locations, where };
      return { locations: [{ text: '*', at: () => part.at() }], where, isUnlocated: true };
    });
  }
}

/** Only the model knows the language of a condition. If it is in neither, the parser that got further explains. */
function syntaxProblems(condition: Written): Diagnostic[] {
  const problems: Diagnostic[] = [];
  for (const parse of [parseExpression, parseUppaalExpression]) {
    if (attempt(condition, problems, () => parse(condition.text))) return [];
  }
  return problems.sort((a, b) => b.line - a.line || b.column - a.column).slice(0, 1);
}

function describeConflict(bounds: readonly Bound[], isUnitKnown: boolean): string | undefined {
  for (const side of [LOWER, UPPER]) {
    const [first, second] = bounds.filter(({ relation }) => side.includes(relation));
    if (second) return `"${first.relation}" and "${second.relation}" bound the same side; keep one of them`;
  }
  if (bounds.length < 2 || (!isUnitKnown && bounds.some(({ written }) => written))) return undefined;
  const [lower, upper] = bounds;
  const closed = lower.relation === 'at-least' && upper.relation === 'at-most';
  if (lower.limit.compare(upper.limit) < (closed ? 1 : 0)) return undefined;
  const [least, most] = bounds.map(
    ({ relation, limit }) => `${relation.replace('-', ' ')} ${limit.toString()}`,
  );
  return `no number is both ${least} and ${most}, so this can never pass; swap or widen the bounds`;
}
