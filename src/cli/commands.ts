/** Each command's options and what it does. It loads what it alone needs, and sets the exit status. */
import type { Command } from 'commander';
import type { Aim } from '../read/aim.js';
import { CHECK_FORMATS, SOLVE_FORMATS } from '../report/formats.js';
import { parseRevision, REVISION_RULE } from '../run/base/revision.js';
import { type CheckRunOptions, runCheck } from '../run/check.js';
import { exitStatus } from '../run/reports.js';
import { parseShard, SHARD_EXPECTED } from '../run/shard.js';
import { DEFAULT_EPSILON, requestedStrategy, type StrategyRequest } from '../strategy/request.js';
import type { Limits } from '../util/limits.js';
import { CHECK_HELP, INIT_HELP, MERGE_HELP, SOLVE_HELP } from './help.js';
import { addLimitOptions, addOutputOptions, parseBound, parseEpsilon, parseJobs, parser } from './options.js';
import {
  clearProgress,
  deliver,
  type Destinations,
  print,
  rootFor,
  showProgress,
  wantsColour,
  wantsDrawings,
} from './output.js';
import { checkProgress } from './progress.js';

type CheckOptions = Destinations &
  Limits &
  Pick<CheckRunOptions, 'changedOnly' | 'jobs' | 'shard'> & { readonly base?: string };
type SolveOptions = Destinations &
  Limits &
  Aim &
  StrategyRequest & { readonly strategy?: boolean; readonly only?: string };

export function addCheck(program: Command, workerEntry: string): void {
  const command = program
    .command('check')
    .description('check specs against their models')
    .argument('[path...]', 'specs, models (for their specs), folders or globs; !path leaves out (default: .)')
    .addHelpText('after', CHECK_HELP)
    .option(
      '--base <rev>',
      'compare with the commit where HEAD branched from this revision',
      parser(REVISION_RULE, (text) => parseRevision(text.trim())),
    )
    .option('--changed-only', 'skip the specs that, like their models, are as they were at the base')
    .option('--jobs <n>', 'how many models to solve at once (default: one for each core)', parseJobs)
    .option(
      '--shard <i/n>',
      'check only part i of n; "ptg merge" joins the reports',
      parser(SHARD_EXPECTED, parseShard),
    );
  addLimitOptions(addOutputOptions(command, CHECK_FORMATS)).action(
    async (paths: string[], options: CheckOptions) => {
      const { format, base } = options;
      const cwd = process.cwd();
      showProgress('Reading specs');
      const report = await runCheck({
        ...options,
        base:
          base === undefined ? undefined : await (await import('../run/base/local.js')).localBase(base, cwd),
        paths,
        cwd,
        root: rootFor(format, cwd),
        workerEntry,
        drawings: wantsDrawings(CHECK_FORMATS, options),
        ...checkProgress(showProgress),
      }).finally(clearProgress);
      await deliver(report, CHECK_FORMATS, options);
    },
  );
}

export function addSolve(program: Command, workerEntry: string): void {
  const command = program
    .command('solve')
    .description('show the lowest cost that the controller can guarantee, from every location')
    .argument('<model>', 'a model file, such as job.ptg.yaml, or a spec')
    .addHelpText('after', SOLVE_HELP)
    .option('--only <name>', 'the check to solve for, where a spec has several')
    .option('--to <location>', "the location to reach, in place of the model's targets or first query")
    .option('--where <condition>', 'a condition that the states to reach must meet')
    .option('--strategy', 'also show how each player should play')
    .option(
      '--epsilon <e>',
      `how far from the value a strategy may stay; implies --strategy (default: ${DEFAULT_EPSILON})`,
      parseEpsilon,
    )
    .option(
      '--bound <b>',
      'the cost to promise where the value is infinite or unknown; implies --strategy',
      parseBound,
    );
  addLimitOptions(addOutputOptions(command, SOLVE_FORMATS)).action(
    async (model: string, options: SolveOptions) => {
      const { runSolve } = await import('../run/solve.js');
      const asked = { strategy: requestedStrategy(options), drawings: wantsDrawings(SOLVE_FORMATS, options) };
      showProgress(`Solving ${model}`);
      const work = runSolve(model, { ...options, ...asked, cwd: process.cwd(), workerEntry });
      await deliver(await work.finally(clearProgress), SOLVE_FORMATS, options);
    },
  );
}

export function addInit(program: Command, workerEntry: string): void {
  addLimitOptions(program.command('init'))
    .description('write a starter model, spec and workflow, or a spec for a model; never overwrites')
    .argument('[model]', "a model to write a spec for, with bounds at today's values")
    .addHelpText('after', INIT_HELP)
    .action(async (model: string | undefined, { timeout, maxStates }: Limits) => {
      const { initProject, initSpec } = await import('../run/init.js');
      const { renderInit } = await import('../init/text.js');
      const options = { cwd: process.cwd(), timeout, maxStates, workerEntry };
      if (model !== undefined) showProgress(`Solving ${model}`);
      const work = model === undefined ? initProject(options) : initSpec(model, options);
      const report = await work.finally(clearProgress);
      const flags =
        (timeout ? ` --timeout ${timeout}` : '') + (maxStates ? ` --max-states ${maxStates}` : '');
      await print(renderInit(report, flags, { colour: wantsColour(process.stdout) }));
      process.exitCode = exitStatus(report);
    });
}

export function addMerge(program: Command): void {
  addOutputOptions(program.command('merge'), CHECK_FORMATS)
    .description('join the JSON reports of shards into the report of the whole run')
    .argument('<report...>', 'the report of every shard, as files or globs')
    .addHelpText('after', MERGE_HELP)
    .action(async (paths: string[], destinations: Destinations) => {
      const { mergeReports } = await import('../run/merge/merge.js');
      await deliver(mergeReports(paths, process.cwd()), CHECK_FORMATS, destinations);
    });
}
