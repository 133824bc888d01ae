/** The files that `ptg init` gives a new user. */

export const STARTER_MODEL = `# A model says what your system (the controller) can choose, what the world (the environment)
# can do to it, and what it all costs. This one is a build job, in minutes and cents.
name: Build on a shared or a dedicated runner
clocks: [x] # a stopwatch, which starts at 0
initial: choose

# Where the job can be. The owner decides when to leave, and by which transition.
#   rate: the cost of each minute here    invariant: how long it may stay    urgent: no waiting
locations:
  choose: { owner: controller, urgent: true }
  queue: { owner: environment, rate: 0.2, invariant: x <= 10 }
  shared: { owner: controller, rate: 0.5, invariant: x <= 6 }
  retry: { owner: controller, rate: 0.5, invariant: x <= 6 }
  dedicated: { owner: controller, rate: 3, invariant: x <= 4 }
  done: { target: true }

# How it moves on.
#   guard: when it may    reset: the clocks to restart    cost: paid each time it is taken
#   uncontrollable: the environment may take it at any moment, whatever the controller wants
transitions:
  - { from: choose, to: queue }
  - { from: choose, to: dedicated }
  - { from: queue, to: shared, reset: [x] }
  - { from: shared, to: done, guard: x == 6 }
  - { name: evicted, from: shared, to: retry, uncontrollable: true, reset: [x], cost: 1 }
  - { from: retry, to: done, guard: x == 6 }
  - { from: dedicated, to: done, guard: x == 4 }
`;

export const STARTER_SPEC = `# A spec holds the promises about the model of the same name. A check passes when the
# controller has a way to keep it, whatever the environment does.
checks:
  - name: within budget
    cost: { at-most: 10 }

  # Each check stands alone: this one is met by paying for the dedicated runner.
  - name: can be rushed
    time: { at-most: 5 }
`;

export const STARTER_WORKFLOW = `# Checks every spec in the repository, and fails a pull request that breaks one.
name: Bounds
on: [pull_request, merge_group]
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      # Replace OWNER with the account that hosts ptg-check.
      - uses: OWNER/ptg-check@v1
`;
