import { isAbsolute, resolve } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import { type Diagnostic, type Loaded, loaded } from '../diagnostics/diagnostic.js';
import { parseRevision, REVISION_RULE } from '../run/base/revision.js';
import { isOutside } from '../run/files/confine.js';
import { kindOf } from '../run/files/files.js';
import { fileProblem } from '../run/problems.js';
import { parseShard, type Shard, SHARD_EXPECTED } from '../run/shard.js';
import { LIMIT_RULES, type Limits, parseLimit } from '../util/limits.js';
import type { CommentOptions } from './comment.js';

const FOLDER_RULE = 'a folder of the repository; check its spelling, and that actions/checkout runs first';
const FAIL_ON = ['unknown', 'fail', 'never'] as const;
export type FailOn = (typeof FAIL_ON)[number];

export interface Inputs extends Limits {
  readonly paths: readonly string[];
  /** The working directory, as an absolute path. */
  readonly cwd: string;
  readonly failOn: FailOn;
  readonly shard?: Shard;
  /** Absent unless a comment is wanted. */
  readonly comment?: CommentOptions;
  /** An absolute path. */
  readonly reportDir?: string;
  readonly base: string | undefined;
  readonly changedOnly: boolean;
}

/** Reads the step's `with:`, and names every input that is wrong. An empty input takes its default. */
export function readInputs(workspace: string): Loaded<Inputs> {
  const diagnostics: Diagnostic[] = [];

  function read<T>(name: string, expected: string, parse: (text: string) => T | undefined): T | undefined {
    const text = getInput(name);
    if (text === '') return undefined;
    const value = parse(text);
    if (value === undefined) {
      diagnostics.push(fileProblem('', 'usage', `the input ${name} is "${text}", but must be ${expected}`));
    }
    return value;
  }

  const readLimit = (input: string, name: keyof Limits): number | undefined =>
    read(input, LIMIT_RULES[name].expected, (text) => parseLimit(name, text));
  const inWorkspace = (text: string): string => resolve(workspace, text);
  const paths = getMultilineInput('paths').filter((path) => path !== '');
  const comment = { key: getInput('comment-key'), scope: [getInput('working-directory'), ...paths] };
  const inputs = {
    paths,
    cwd:
      read('working-directory', FOLDER_RULE, (text) =>
        kindOf(inWorkspace(text)) === 'folder' ? inWorkspace(text) : undefined,
      ) ?? workspace,
    failOn:
      read('fail-on', `one of ${FAIL_ON.join(', ')}`, (text) =>
        FAIL_ON.find((word) => word === text.toLowerCase()),
      ) ?? 'unknown',
    shard: read('shard', SHARD_EXPECTED, parseShard),
    timeout: readLimit('timeout', 'timeout'),
    maxStates: readLimit('max-states', 'maxStates'),
    base: read('base', REVISION_RULE, parseRevision),
    changedOnly: read('changed-only', 'true or false', parseBoolean) ?? false,
    comment: read('comment', 'true or false', parseBoolean) ? comment : undefined,
    reportDir: read('report-dir', 'a folder inside the workspace, or an absolute path', (text) =>
      // A link that the repository holds must not choose where files are written.
      !isAbsolute(text) && isOutside(inWorkspace(text), workspace) ? undefined : inWorkspace(text),
    ),
  };
  return loaded(inputs, diagnostics);
}

function parseBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}
