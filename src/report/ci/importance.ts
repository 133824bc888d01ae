/** The order in which problems are listed wherever room may run out. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { ONE, type Rational, ZERO } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type { CheckResult } from '../../results/report.js';

type Problem = { readonly diagnostic: Diagnostic } | { readonly check: CheckResult };

const KINDS_BY_IMPORTANCE = ['fault', 'bad input', 'fail', 'unknown', 'remark'] as const;

/** By what share of its limit a check misses. */
function relativeMiss({ measures }: CheckResult): Rational {
  return measures.reduce((largest, { margin, limit }) => {
    if (margin === null) return largest;
    const size = exactValue(limit).abs();
    const share = size.isFinite && size.sign > 0 ? ONE.div(size) : ONE;
    return largest.max(exactValue(margin).neg().mul(share));
  }, ZERO);
}

/**
 * Faults, bad input, failures by how far they miss, unknowns, and then the rest.
 * A file's second and later input errors wait their turn, so that one broken file cannot hide every failure.
 */
export function byImportance<Item extends Problem>(problems: readonly Item[]): Item[] {
  const countInFile = counter();
  const kindOf = (problem: Problem): (typeof KINDS_BY_IMPORTANCE)[number] => {
    if ('check' in problem) return problem.check.verdict === 'fail' ? 'fail' : 'unknown';
    const { code, severity, file } = problem.diagnostic;
    if (code === 'internal-error') return 'fault';
    return severity === 'error' && countInFile(file) === 1 ? 'bad input' : 'remark';
  };
  const missOf = (problem: Problem): Rational => ('check' in problem ? relativeMiss(problem.check) : ZERO);
  return problems
    .map((problem) => ({
      problem,
      rank: KINDS_BY_IMPORTANCE.indexOf(kindOf(problem)),
      miss: missOf(problem),
    }))
    .sort((a, b) => a.rank - b.rank || b.miss.compare(a.miss))
    .map(({ problem }) => problem);
}

/** Counts the times that each key has been seen. */
export function counter(): (key: string) => number {
  const counts = new Map<string, number>();
  return (key) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count;
  };
}
