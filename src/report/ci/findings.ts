/** What a report holds against files, in the form that code scanners list: ranked, and known again in a later run. */
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Diagnostic, DiagnosticCode, Severity } from '../../diagnostics/diagnostic.js';
import type { CheckReport, CheckResult } from '../../results/report.js';
import { normalisedPath } from '../../util/paths.js';
import { evidenceLines } from '../common/evidence.js';
import { placeToBlame, summaryOf } from '../common/phrases.js';
import { isProblem } from '../tally.js';
import { byImportance, counter } from './importance.js';

const FINGERPRINT_DIGITS = 32;
const LINE_NUMBER = /\bline \d+/g;
const SEVERITIES: readonly Severity[] = ['error', 'warning', 'notice'];

export interface PathOptions {
  /** The way from the repository's root to the folder that the report's paths start from. */
  readonly folder?: string;
}

export interface FilePlace {
  /** As the report names it; empty when the finding belongs to no file. */
  readonly file: string;
  readonly line: number;
  readonly column?: number;
}

export type Rule = 'check-failed' | 'check-unknown' | DiagnosticCode;

/** Its text is not escaped. */
export interface Finding {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly place: FilePlace;
  readonly summary: string;
  readonly details: readonly string[];
  /** Unique in a report. It holds no line number or value, so it outlasts edits that leave the problem there. */
  readonly fingerprint: string;
  readonly check?: CheckResult;
}

export function repositoryPath(file: string, { folder = '' }: PathOptions): string {
  return normalisedPath(`${folder}/${file}`) || '.';
}

function checkIdentity({ spec, name, constants }: CheckResult, paths: PathOptions): string {
  const overrides = Object.entries(constants).sort(([a], [b]) => (a < b ? -1 : 1));
  return JSON.stringify(['check', repositoryPath(spec, paths), name, overrides]);
}

function diagnosticIdentity({ code, file, message }: Diagnostic, paths: PathOptions): string {
  return JSON.stringify([code, repositoryPath(file, paths), message.replace(LINE_NUMBER, '')]);
}

function fromDiagnostic(
  { code, severity, file, line, column, message }: Diagnostic,
  fingerprint: string,
): Finding {
  return { rule: code, severity, place: { file, line, column }, summary: message, details: [], fingerprint };
}

function fromCheck(check: CheckResult, fingerprint: string): Finding {
  return {
    rule: check.verdict === 'fail' ? 'check-failed' : 'check-unknown',
    severity: check.severity,
    place: placeToBlame(check),
    summary: summaryOf(check),
    details: evidenceLines(check),
    fingerprint,
    check,
  };
}

/** Every diagnostic, and every check that failed or is unknown: errors before warnings, then by importance. */
export function findings({ checks, diagnostics }: CheckReport, paths: PathOptions): Finding[] {
  const occurrence = counter();
  const fingerprintOf = (identity: string): string =>
    bytesToHex(sha256(utf8ToBytes(`${identity}${occurrence(identity)}`))).slice(0, FINGERPRINT_DIGITS);
  const problems = [
    ...diagnostics.map((diagnostic) => ({
      diagnostic,
      fingerprint: fingerprintOf(diagnosticIdentity(diagnostic, paths)),
    })),
    // Passes are counted too, so that mending a check does not hand its fingerprint to a namesake.
    ...checks
      .map((check) => ({ check, fingerprint: fingerprintOf(checkIdentity(check, paths)) }))
      .filter(({ check }) => isProblem(check.verdict)),
  ];
  return byImportance(problems)
    .map((problem) =>
      'check' in problem
        ? fromCheck(problem.check, problem.fingerprint)
        : fromDiagnostic(problem.diagnostic, problem.fingerprint),
    )
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
