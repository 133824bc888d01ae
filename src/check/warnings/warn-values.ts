/** Solving, with the warnings added. A check has no need to load it. */
import type { ModelFile } from '../../model/model-file.js';
import { unusedWarnings } from '../../read/unused.js';
import type { SolveReport } from '../../results/report.js';
import { TimeLimit } from '../../util/time-limit.js';
import { DEFAULT_TIMEOUT } from '../limits.js';
import { apart } from '../trouble.js';
import { solveModel, type SolveRequest } from '../values.js';
import { Inspector } from './inspector.js';

export function solveAndWarn(model: ModelFile, request: SolveRequest): SolveReport {
  const inspector = new Inspector(model, new TimeLimit(request.timeout ?? DEFAULT_TIMEOUT));
  const withUnused = (found: SolveReport): SolveReport => ({
    ...found,
    diagnostics: [...unusedWarnings(model), ...found.diagnostics],
  });
  const { onValues } = request;
  const report = withUnused(
    solveModel(inspector.model, {
      ...request,
      onValues: onValues && ((found) => onValues(withUnused(found))),
    }),
  );
  const warnings = apart(model.file, 'the warnings', () => inspector.warnings());
  return { ...report, diagnostics: [...report.diagnostics, ...warnings] };
}
