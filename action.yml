name: ptg-check
description: Fail a pull request that breaks a cost or reachability bound of a priced timed game.
author: the ptg-check authors

branding:
  icon: clock
  color: blue

inputs:
  paths:
    description: >-
      Specs, models, folders or globs to check, one on each line. A line that starts with `!` leaves out
      what it matches from the lines before it, or from all lines if it comes first.
    default: .
  working-directory:
    description: The folder that `paths` start from, relative to the workspace.
    default: .
  base:
    description: >-
      The branch, tag or commit to compare with. When left out, or when it is the commit being checked,
      it comes from the `pull_request`, `merge_group` or `push` event.
  changed-only:
    description: Check only the specs that changed, or whose model did. With no base, all are checked.
    default: 'false'
  fail-on:
    description: >-
      What fails the step: `unknown` (anything short of a pass), `fail` (only a check proved to fail) or
      `never`. Bad input always fails it.
    default: unknown
  shard:
    description: One part of the specs, as `I/N`, for a job matrix. `ptg merge` joins the parts' reports.
  timeout:
    description: Seconds for each model, after which its undecided checks are `unknown`. 120 when left out.
  max-states:
    description: States for each model, beyond which its checks are `unknown`. 1000000 when left out.
  token:
    description: Reads the base through GitHub's API when git cannot fetch it, and writes the comment.
    default: ${{ github.token }}
  comment:
    description: 'Keep one comment on the pull request up to date. Needs `pull-requests: write`.'
    default: 'false'
  comment-key:
    description: A name that keeps this job's comment apart from those of other jobs that check the same paths.
  report-dir:
    description: A folder for report.json, report.sarif, junit.xml and report.html, relative to the workspace.

outputs:
  verdict:
    description: '`pass`, `fail`, `unknown`, or `error` for bad input.'
  passed:
    description: How many checks passed.
  failed:
    description: How many checks failed, leaving out those that only warn.
  unknown:
    description: How many checks reached a limit undecided, leaving out those that only warn.
  skipped:
    description: How many checks were skipped.
  report:
    description: The path of the JSON report on the runner.

runs:
  using: node24
  main: dist/action/index.js
