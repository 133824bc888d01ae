/** Checks that no limit could fail. */
import { type Diagnostic, diagnosticAt } from '../../diagnostics/diagnostic.js';
import type { Check, Spec } from '../../model/spec.js';
import type { CheckResult, Measure } from '../../results/report.js';

const MESSAGE =
  'this check passes only because the value is -inf: the controller can make the cost as low as it likes, so every limit is met; look for a loop that earns on each lap, or a negative rate with no bound on waiting';

const isBottomless = ({ quantity, relation, upper }: Measure): boolean =>
  quantity === 'cost' && (relation === 'at-most' || relation === 'below') && upper === '-inf';

/** In JSON, several checks may stand on one line. */
function isResultOf({ line, name, measures }: CheckResult, check: Check): boolean {
  const limits = measures.filter(isBottomless).map(({ limit }) => limit);
  return (
    line === check.place.line &&
    (check.name === undefined || name === check.name) &&
    check.cost.some(({ limit }) => limits.includes(limit.toString()))
  );
}

export function vacuousPasses(specs: readonly Spec[], results: readonly CheckResult[]): Diagnostic[] {
  const vacuous = results.filter(
    ({ verdict, measures }) => verdict === 'pass' && measures.some(isBottomless),
  );
  return specs.flatMap(({ file, checks }) =>
    checks
      .filter((check) => vacuous.some((result) => result.spec === file && isResultOf(result, check)))
      .map(({ place }) => diagnosticAt(place, 'vacuous-cost', MESSAGE, 'warning')),
  );
}
