/** Says where `regression` compared nothing, or less than the check covers. */
import { type Diagnostic, diagnosticAt } from '../../diagnostics/diagnostic.js';
import { listNames } from '../../diagnostics/names.js';
import type { Check } from '../../model/spec.js';
import type { NamedValues } from '../../results/report.js';
import type { Finding } from '../../solve/finding.js';
import { groupBy } from '../../util/collections.js';
import { nameOf } from './name.js';

/** The findings on each check, under each combination of its constants. */
type Decided = readonly {
  readonly index: number;
  readonly check: Check;
  readonly constants: NamedValues;
  readonly findings: readonly Finding[];
}[];

/** One notice for each spec and reason, at the first claim that it is about. */
function skippedClaims(decided: Decided): Diagnostic[] {
  const skips = decided.flatMap(({ check, findings }) =>
    findings.flatMap(({ excuse }) => (excuse?.verdict === 'skipped' ? { check, ...excuse } : [])),
  );
  return groupBy(skips, ({ check, reason }) => JSON.stringify([check.place.file, reason])).map((group) => {
    const [{ check, reason }] = group;
    const count = new Set(group.map((skip) => skip.check)).size;
    const subject = count === 1 ? 'this regression claim was' : `${count} regression claims were`;
    return diagnosticAt(
      check.at('regression'),
      'regression-skipped',
      `${subject} skipped: ${reason}`,
      'notice',
    );
  });
}

/** One warning for each check, with the starts of the first combination of constants that has any. */
function uncomparedStarts(decided: Decided): Diagnostic[] {
  const gaps = decided.flatMap(({ findings, ...planned }) =>
    findings.flatMap(({ uncompared, excuse }) => (uncompared ? { ...planned, uncompared, excuse } : [])),
  );
  return groupBy(gaps, ({ check }) => check).map((group) => {
    const [{ check, constants: values, uncompared, excuse }] = group.toSorted((a, b) => a.index - b.index);
    const constants = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
    const others = group.length - 1;
    const message = [
      `"${nameOf(check)}"`,
      constants.length > 0 && `with ${constants.join(', ')}`,
      others > 0 && `(and ${others} more ${others === 1 ? 'combination' : 'combinations'})`,
      'may miss a rise:',
      excuse
        ? `${excuse.reason}, so these starts were not compared:`
        : 'the base has no counterpart for all or some of these starts:',
      `${uncompared}. A bound on "value" would cover them`,
    ];
    return diagnosticAt(check.at('from'), 'start-not-compared', message.filter(Boolean).join(' '), 'warning');
  });
}

function lackedTargets(decided: Decided): Diagnostic[] {
  return decided.flatMap(({ check, findings }) =>
    findings.flatMap(({ lackedTargets: names }) => {
      if (!names?.length) return [];
      const message = `"${nameOf(check)}" may miss a rise: the base lacks ${listNames(names)} under "to", so its value was found with fewer targets. A bound on "value" does not depend on the base`;
      return diagnosticAt(check.at('to'), 'start-not-compared', message, 'warning');
    }),
  );
}

export function skipNotices(decided: Decided): Diagnostic[] {
  return [...skippedClaims(decided), ...uncomparedStarts(decided), ...lackedTargets(decided)];
}
