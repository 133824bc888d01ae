import { faultAt, messageOf } from '../check/trouble.js';
import {
  type Diagnostic,
  diagnosticAt,
  type DiagnosticCode,
  type Loaded,
  type Severity,
} from '../diagnostics/diagnostic.js';

export { messageOf };

/** A problem with a file as a whole, or with the run when `file` is empty. */
export function fileProblem(
  file: string,
  code: DiagnosticCode,
  message: string,
  severity?: Severity,
): Diagnostic {
  return diagnosticAt({ file, line: 1, column: 1 }, code, message, severity);
}

export const refused = (problem: Diagnostic): Loaded<never> => ({ value: undefined, diagnostics: [problem] });

export function internalError(file: string, cause: string): Diagnostic {
  return faultAt({ file, line: 1, column: 1 }, cause);
}

const SYSTEM_ERRORS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its links form a loop',
  ENOSPC: 'the disk is full',
};

/** Why the file system refused, without the absolute path that Node's own message holds. */
export function systemReason(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  return code === undefined ? messageOf(error) : (SYSTEM_ERRORS[code] ?? `the system answered ${code}`);
}
