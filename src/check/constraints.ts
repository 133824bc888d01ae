/** A polyhedron of clock values as a condition: each clock's range, then what those ranges leave unsaid. */
import { formatInterval } from '../math/format.js';
import type { Interval } from '../math/interval.js';
import { type Face, Polyhedron } from '../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY, ONE, Rational } from '../math/rational.js';
import { clockForm, facesWithin, type Form, valuesOf } from '../game/clock-sets.js';
import { groupBy } from '../util/collections.js';

interface Constraint {
  readonly form: Form;
  readonly values: Interval;
}

const isEquation = ({ values }: Constraint): boolean => values.from.equals(values.to);

/** The face's sum of clocks, scaled so that its first factor is 1. */
export function formOf({ terms }: Face): Form {
  const factors = terms.slice(1).map((term) => Rational.of(term));
  const first = factors.find(({ sign }) => sign !== 0) ?? ONE;
  return factors.map((factor) => factor.div(first));
}

/** As in `x - y` or `x + 2/3 * y`. The first factor must be positive. */
export function describeForm(form: Form, names: readonly string[]): string {
  const terms = form.flatMap((factor, clock) => {
    const times = factor.abs().equals(ONE) ? '' : `${factor.abs().toString()} * `;
    return factor.sign === 0 ? [] : `${factor.sign < 0 ? '-' : '+'} ${times}${names[clock]}`;
  });
  return terms.join(' ').replace(/^\+ /, '');
}

function describeConstraint({ form, values }: Constraint, names: readonly string[]): string {
  const term = describeForm(form, names);
  if (values.from.isFinite) return formatInterval(values, term);
  return `${term} ${values.toClosed ? '<=' : '<'} ${values.to.toString()}`;
}

/** Differences come first: they are dropped last, so a zone is told with them alone. */
function candidateForms({ dimension, faces }: Polyhedron): Form[] {
  const clocks = Array.from({ length: dimension }, (_, clock) => clockForm(clock, dimension));
  const differences = clocks.flatMap((plus, clock) =>
    clocks.slice(clock + 1).map((minus) => plus.map((factor, axis) => factor.sub(minus[axis]))),
  );
  const forms = [...clocks, ...differences, ...faces.map(formOf)];
  return [...new Map(forms.map((form) => [form.join(), form])).values()];
}

function constraintsOf(set: Polyhedron): Constraint[] {
  const { dimension } = set;
  const kept = candidateForms(set).map((form) => ({ form, values: valuesOf(form, set) }));
  const relax = (index: number, change: Partial<Interval>): void => {
    const looser = { form: kept[index].form, values: { ...kept[index].values, ...change } };
    const faces = kept.with(index, looser).flatMap(({ form, values }) => facesWithin(form, values));
    const larger = Polyhedron.everything(dimension).where(faces);
    if (larger && set.includes(larger)) kept[index] = looser;
  };
  const [noFloor, noCeiling] = [{ from: MINUS_INFINITY }, { to: INFINITY }];
  const latestFirst = [...kept.keys()].slice(dimension).reverse();
  for (const index of latestFirst.filter((each) => !isEquation(kept[each]))) {
    relax(index, noFloor);
    relax(index, noCeiling);
  }
  for (const index of latestFirst) if (isEquation(kept[index])) relax(index, { ...noFloor, ...noCeiling });
  // An equation names its last clock, which then needs no range of its own.
  for (const { form } of kept.slice(dimension).filter(isEquation)) {
    const last = form.findLastIndex(({ sign }) => sign !== 0);
    relax(last, { ...noFloor, ...noCeiling });
  }
  return kept.filter(({ values }) => values.from.isFinite || values.to.isFinite);
}

/** As in `x == 0 && 1/2 < y <= 1`. It names every clock, since `from` leaves the others at 0. */
export function describePolyhedron(set: Polyhedron, names: readonly string[]): string {
  return constraintsOf(set)
    .map((constraint) => describeConstraint(constraint, names))
    .join(' && ');
}

/** Only what the faces say, with those on the same sum told together. */
export function describeFaces(faces: readonly Face[], names: readonly string[]): string {
  const everything = Polyhedron.everything(names.length);
  return groupBy(faces, (face) => formOf(face).join())
    .map((alike) => ({
      form: formOf(alike[0]),
      values: valuesOf(formOf(alike[0]), everything.where(alike) ?? everything),
    }))
    .sort((a, b) => a.form.findIndex(({ sign }) => sign !== 0) - b.form.findIndex(({ sign }) => sign !== 0))
    .map((constraint) => describeConstraint(constraint, names))
    .join(' && ');
}
