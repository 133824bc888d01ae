import { logSafe } from '../report/common/escape.js';

const ERASE_LINE = '\r\u001b[K';

function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream.isTTY === true && process.env.TERM !== 'dumb';
}

export function wantsColour(stream: NodeJS.WriteStream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

/** Replaces the line of progress, which only a terminal gets. */
export function showProgress(text: string): void {
  if (!isTerminal(process.stderr)) return;
  // A line that wrapped could not be erased.
  process.stderr.write(ERASE_LINE + logSafe(text).slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  showProgress('');
}

/** Resolves once the text has left the process, with the error if it could not. A reader may stop early. */
export function print(text: string): Promise<Error | undefined> {
  return new Promise((resolve) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) =>
      resolve(error && error.code !== 'EPIPE' ? error : undefined),
    );
  });
}

/** Without a listener, a closed pipe ends the process with a stack trace. `print` sees the errors that matter. */
export function tolerateClosedStreams(): void {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}
