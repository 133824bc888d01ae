import type { Check } from '../../model/spec.js';
import { nameOf } from '../../report/words/name.js';
import { prospectOf } from '../skipped.js';
import type { SpecOutline } from './protocol.js';

/** What the main thread has to know of some checks. */
export function outlineChecks(checks: readonly Check[]): Pick<SpecOutline, 'checks' | 'prospects'> {
  return {
    checks: checks.map((check) => ({
      name: nameOf(check),
      spec: check.place.file,
      line: check.place.line,
      severity: check.severity,
    })),
    prospects: checks.map(prospectOf),
  };
}
