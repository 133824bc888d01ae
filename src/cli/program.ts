import { Command, CommanderError } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { CHECK_FORMATS, SOLVE_FORMATS } from '../report/formats.js';
import { buildReport } from '../report/tally.js';
import { diagnosticLines, joinBlocks, paletteFor } from '../report/text/terminal.js';
import { fileProblem, internalError, messageOf } from '../run/problems.js';
import { exitStatus, unsolved } from '../run/reports.js';
import type { Limits } from '../util/limits.js';
import { VERSION } from '../util/version.js';
import { checkCommand, initCommand, mergeCommand, solveCommand } from './commands.js';
import { CHECK_HELP, INIT_HELP, MERGE_HELP, PROGRAM_HELP, SOLVE_HELP } from './help.js';
import {
  addCheckOptions,
  addLimitOptions,
  addOutputOptions,
  addSolveOptions,
  type CheckOptions,
  requestedFormat,
  type SolveOptions,
} from './options.js';
import { deliver, type Destinations } from './output.js';
import { tolerateClosedStreams, wantsColour } from './terminal.js';

async function parseAndRun(args: readonly string[], workerEntry: string): Promise<number> {
  let status = 0;
  const program = new Command('ptg')
    .description('Check cost and reachability bounds on priced timed games, exactly.')
    .version(VERSION)
    .addHelpText('after', PROGRAM_HELP)
    .configureOutput({ outputError: () => undefined })
    .exitOverride();

  addLimitOptions(addOutputOptions(addCheckOptions(program.command('check')), CHECK_FORMATS))
    .description('check specs against their models')
    .argument('[path...]', 'specs, models (for their specs), folders or globs; !path leaves out (default: .)')
    .addHelpText('after', CHECK_HELP)
    .action(async (paths: string[], options: CheckOptions) => {
      status = await checkCommand(paths, options, workerEntry);
    });

  addLimitOptions(addOutputOptions(addSolveOptions(program.command('solve')), SOLVE_FORMATS))
    .description('show the lowest cost that the controller can guarantee, from every location')
    .argument('<model>', 'a model file, such as job.ptg.yaml')
    .addHelpText('after', SOLVE_HELP)
    .action(async (model: string, options: SolveOptions) => {
      status = await solveCommand(model, options, workerEntry);
    });

  addLimitOptions(program.command('init'))
    .description('write a starter model, spec and workflow, or a spec for a model; never overwrites')
    .argument('[model]', "a model to write a spec for, with bounds at today's values")
    .addHelpText('after', INIT_HELP)
    .action(async (model: string | undefined, limits: Limits) => {
      status = await initCommand(model, limits, workerEntry);
    });

  addOutputOptions(program.command('merge'), CHECK_FORMATS)
    .description('join the JSON reports of shards into the report of the whole run')
    .argument('<report...>', 'the report of every shard, as files or globs')
    .addHelpText('after', MERGE_HELP)
    .action(async (paths: string[], destinations: Destinations) => {
      status = await mergeCommand(paths, destinations);
    });

  await program.parseAsync(args, { from: 'user' });
  return status;
}

function usageProblem({ code, message }: CommanderError): Diagnostic {
  const cause =
    code === 'commander.help'
      ? 'give a command, such as "ptg check"'
      : message.replace(/^error: /, '').replace(/\n\((Did you mean .*)\)$/, '. $1');
  return fileProblem('', 'usage', `${cause.replace(/[^.?]$/, '$&.')} Add --help to see the usage`);
}

/** A program that asked for JSON gets its one document, even when there was no run to report on. */
async function reportProblem(problem: Diagnostic, args: readonly string[]): Promise<number> {
  const report = buildReport([], [problem]);
  if (requestedFormat(args) === 'json') {
    return args[0] === 'solve'
      ? deliver(unsolved('', [problem]), SOLVE_FORMATS, { format: 'json' })
      : deliver(report, CHECK_FORMATS, { format: 'json' });
  }
  process.stderr.write(
    joinBlocks([diagnosticLines(problem, paletteFor({ colour: wantsColour(process.stderr) }))]),
  );
  return exitStatus(report);
}

/** Runs one command line and returns its exit status. */
export async function runProgram(args: readonly string[], workerEntry: string): Promise<number> {
  tolerateClosedStreams();
  try {
    return await parseAndRun(args, workerEntry);
  } catch (error) {
    if (!(error instanceof CommanderError)) return reportProblem(internalError('', messageOf(error)), args);
    return error.exitCode === 0 ? 0 : reportProblem(usageProblem(error), args);
  }
}
