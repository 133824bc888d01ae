const EXIT_STATUSES = `
Exit status:
  0   every check passes, or the model is solved
  1   a check fails
  2   bad input or usage, or no spec was found
  3   something is unknown, because a limit was reached
  70  a fault in ptg itself`;

export const PROGRAM_HELP = `
Examples:
  ptg init                   start with a model, a spec and a workflow
  ptg check                  check every spec in this folder and below
  ptg solve job.ptg.yaml     show the best cost that can be guaranteed
  ptg check --help           show the options of a command
${EXIT_STATUSES}`;

export const CHECK_HELP = `
Examples:
  ptg check                            every spec in this folder and below
  ptg check job.ptg-spec.yaml          one spec
  ptg check job.ptg.yaml               every spec of one model
  ptg check 'services/*/models'        the specs that a glob finds
  ptg check . '!vendor'                every spec but those in vendor
  ptg check --base main                each value beside what it was on main
  ptg check --report json=report.json  text on the screen, and JSON in a file
  ptg check --report html=report.html  and a page with graphs and plots
  ptg check --format github            annotations, from a workflow's run step
${EXIT_STATUSES}`;

export const SOLVE_HELP = `
Examples:
  ptg solve job.ptg.yaml                the value of every location
  ptg solve job.ptg.yaml --format json  the same, for a program
  ptg solve job.ptg.yaml --strategy     the values, and how to play
  ptg solve job.ptg.yaml --timeout 10   settle for bounds after ten seconds
  ptg solve plant.xml --to Arm.done     the cost of getting there, in a UPPAAL model
  ptg solve pump.ptg-spec.yaml --only dry --strategy
                                        how to play for one check, such as a safe one
${EXIT_STATUSES}`;

export const MERGE_HELP = `
Examples:
  ptg check --shard 1/2 --report json=1.json  on one machine
  ptg check --shard 2/2 --report json=2.json  on another
  ptg merge 1.json 2.json                     the verdict of both

Exit status:
  as for "ptg check"; 2 also if a shard is missing, given twice or from another run`;

export const INIT_HELP = `
Examples:
  ptg init               a starter model and spec here, and a workflow at the repository's root
  ptg init job.ptg.yaml  job.ptg-spec.yaml, with bounds at today's values

Exit status:
  0   the files were written, or were there already
  2   bad input or usage, or a file could not be written
  3   a limit was reached, so some checks or the whole spec are missing
  70  a fault in ptg itself`;
