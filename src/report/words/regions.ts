/** Regions in words. A polyhedron is told as each clock's range, then what those ranges leave unsaid. */
import {
  clockForm,
  describeForm,
  facesWithin,
  type Form,
  formOf,
  isInterval,
  valuesOf,
} from '../../game/clock-sets.js';
import type { Game } from '../../game/game.js';
import { clockName, namedValues, type Region } from '../../game/regions.js';
import type { Face } from '../../math/face.js';
import { formatInterval } from '../../math/format.js';
import type { Interval } from '../../math/interval.js';
import { Polyhedron } from '../../math/polyhedron.js';
import { INFINITY, MINUS_INFINITY } from '../../math/rational.js';
import type { Configurations } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { checkpoint } from '../../util/time-limit.js';
import { groupConfigurations } from './states.js';

const REGIONS_NAMED = 4;

interface Constraint {
  readonly form: Form;
  readonly values: Interval;
}

const isEquation = ({ values }: Constraint): boolean => values.from.equals(values.to);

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
function describePolyhedron(set: Polyhedron, names: readonly string[]): string {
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

function nameRegion(game: Game, { state, clocks }: Region): Omit<Configurations, 'line' | 'column'> {
  checkpoint();
  const { location, variables } = game.states[state];
  const condition = isInterval(clocks)
    ? formatInterval(clocks, clockName(game))
    : describePolyhedron(clocks, game.clocks);
  return { location, variables: namedValues(variables), clocks: condition };
}

/** Finding a line may mean reading the model again, so this is only for regions that are reported. */
export function reportRegion(game: Game, region: Region): Configurations {
  const { line, column } = game.states[region.state].origin;
  return { ...nameRegion(game, region), line, column };
}

/** As in `idle, x == 0; busy, left in 1..3, 0 <= x <= 2`. A long list is cut short, and the rest counted. */
export function describeRegions(game: Game, regions: readonly Region[]): string {
  const groups = groupConfigurations(regions.map((region) => nameRegion(game, region)));
  const named = groups.slice(0, REGIONS_NAMED).map(({ name }) => name);
  const rest = groups.slice(REGIONS_NAMED).reduce((sum, { size }) => sum + size, 0);
  return [...named, ...(rest > 0 ? [`and ${rest} more`] : [])].join('; ');
}
