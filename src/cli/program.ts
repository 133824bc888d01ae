import { Command, CommanderError } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { CHECK_FORMATS, SOLVE_FORMATS } from '../report/formats.js';
import { buildReport } from '../report/tally.js';
import { diagnosticLines, joinBlocks, paletteFor } from '../report/text/terminal.js';
import { fileProblem, internalError, messageOf } from '../run/problems.js';
import { exitStatus, unsolved } from '../run/reports.js';
import { VERSION } from '../util/version.js';
import { addCheck, addInit, addMerge, addSolve } from './commands.js';
import { PROGRAM_HELP } from './help.js';
import { requestedFormat } from './options.js';
import { deliver, wantsColour } from './output.js';

function usageProblem({ code, message }: CommanderError): Diagnostic {
  const cause =
    code === 'commander.help'
      ? 'give a command, such as "ptg check"'
      : message.replace(/^error: /, '').replace(/\n\((Did you mean .*)\)$/, '. $1');
  return fileProblem('', 'usage', `${cause.replace(/[^.?]$/, '$&.')} Add --help to see the usage`);
}

/** A program that asked for JSON gets its one document, even when there was no run to report on. */
async function reportProblem(problem: Diagnostic, args: readonly string[]): Promise<void> {
  const report = buildReport([], [problem]);
  if (requestedFormat(args) === 'json') {
    return args[0] === 'solve'
      ? deliver(unsolved('', [problem]), SOLVE_FORMATS, { format: 'json' })
      : deliver(report, CHECK_FORMATS, { format: 'json' });
  }
  process.stderr.write(
    joinBlocks([diagnosticLines(problem, paletteFor({ colour: wantsColour(process.stderr) }))]),
  );
  process.exitCode = exitStatus(report);
}

/** Runs one command line and sets the exit status. */
export async function runProgram(args: readonly string[], workerEntry: string): Promise<void> {
  // Without a listener, a closed pipe ends the process with a stack trace. `print` sees the errors that matter.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  const program = new Command('ptg')
    .description('Check cost and reachability bounds on priced timed games, exactly.')
    .version(VERSION)
    .addHelpText('after', PROGRAM_HELP)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();
  for (const add of [addCheck, addSolve, addInit, addMerge]) add(program, workerEntry);
  try {
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) await reportProblem(internalError('', messageOf(error)), args);
    else if (error.exitCode !== 0) await reportProblem(usageProblem(error), args);
  }
}
