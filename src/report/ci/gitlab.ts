/** A report as GitLab's code quality artifact. */
import type { CheckReport } from '../../results/report.js';
import { renderJson, safeLines } from '../common/escape.js';
import { type Finding, findings, type PathOptions, repositoryPath } from './findings.js';

function severityOf({ severity, rule }: Finding): string {
  if (severity !== 'error') return severity === 'warning' ? 'minor' : 'info';
  if (rule === 'check-failed') return 'critical';
  return rule === 'check-unknown' ? 'major' : 'blocker';
}

export function renderGitlab(report: CheckReport, paths: PathOptions = {}): string {
  return renderJson(
    findings(report, paths).map((finding) => ({
      description: safeLines([finding.summary, ...finding.details]).join('\n'),
      check_name: finding.rule,
      fingerprint: finding.fingerprint,
      severity: severityOf(finding),
      location: { path: repositoryPath(finding.place.file, paths), lines: { begin: finding.place.line } },
    })),
  );
}
