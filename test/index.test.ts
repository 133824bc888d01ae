import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import * as library from '../src/index.js';
import { folderWith, ptgJson } from './support/cli.js';
import { budget, FAILING, JOB } from './support/job.js';

const { check, InputError, loadModel, loadSpec, parseModel, parseSpec, solve } = library;

test('exports only what is promised', () => {
  const names = [
    'InputError',
    'check',
    'loadModel',
    'loadSpec',
    'loadStrategy',
    'parseModel',
    'parseSpec',
    'solve',
  ];
  expect(Object.keys(library).sort()).toEqual(names);
  expect(parseModel(JOB)).toEqual({ file: 'model.ptg.yaml' });
});

test('gives the reports that the command line prints', async () => {
  const cwd = folderWith(FAILING);
  const model = parseModel(JOB, { file: 'job.ptg.yaml' });
  const spec = parseSpec(budget(4), { file: 'job.ptg-spec.yaml' });
  expect(check(model, spec)).toEqual((await ptgJson(['check'], { cwd })).report);
  expect(solve(model)).toEqual((await ptgJson(['solve', 'job.ptg.yaml'], { cwd })).report);
});

test('loads from a path or a URL', () => {
  const cwd = folderWith(FAILING);
  const model = loadModel(join(cwd, 'job.ptg.yaml'));
  const spec = loadSpec(pathToFileURL(join(cwd, 'job.ptg-spec.yaml')));
  expect(check(model, spec).verdict).toBe('fail');
  expect(check(model, spec, { maxStates: 1 }).verdict).toBe('unknown');
});

test('bad input throws, with its diagnostics', () => {
  expect(() => loadModel(join(folderWith({}), 'none.ptg.yaml'))).toThrow(InputError);
  expect(() => parseModel(JOB.replace('to: done', 'to: dnoe'))).toThrow(
    expect.objectContaining({
      diagnostics: [expect.objectContaining({ code: 'unknown-location', line: 6 })],
    }),
  );
});

test('wrong arguments throw', () => {
  expect(() => solve(parseSpec(budget(5)) as never)).toThrow(TypeError);
  expect(() => solve(parseModel(JOB), { timeout: NaN })).toThrow(RangeError);
});

test.each([
  [() => parseModel({ initial: 'a' }), InputError, 'but is an object; pass JSON.stringify(content)'],
  [() => parseSpec(Promise.resolve('')), InputError, 'a promise'],
  [() => parseModel(new ArrayBuffer(1), { file: 'm.xml' }), InputError, 'new Uint8Array(content)'],
  [() => parseSpec(pathToFileURL('s.yaml')), InputError, 'call loadSpec'],
  [() => parseModel(undefined), TypeError, 'must be a string or a Uint8Array, but is missing'],
  [() => parseSpec([]), TypeError, 'but is an array'],
  [() => parseModel(JOB, null), TypeError, 'options must be an object'],
  [() => loadModel(Buffer.from(JOB)), TypeError, 'but is bytes; for text or bytes, call parseModel'],
  [() => solve('job.ptg.yaml'), TypeError, 'but model is "job.ptg.yaml"'],
  [() => solve({ ...parseModel(JOB) }), TypeError, 'a copy'],
  [() => solve(parseModel(JOB), null), TypeError, 'options must be an object'],
  [() => solve(parseModel(JOB), { timeout: '5' }), RangeError, 'but is "5"'],
  [() => check(parseSpec(budget(5)), parseModel(JOB)), TypeError, 'but model is a spec'],
  [() => check(parseModel(JOB), parseSpec(budget(5)), { base: 'main' }), TypeError, 'but base is "main"'],
])('a wrong argument is named, in the class of error that version 1 threw (%#)', (call, kind, words) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(words);
});

test("a wrong path keeps Node's code", () => {
  expect(() => loadSpec(5)).toThrow(expect.objectContaining({ code: 'ERR_INVALID_ARG_TYPE' }));
});

test('an unknown option changes no result, and gets a warning', () => {
  const [model, spec] = [parseModel(JOB), parseSpec(budget(5))];
  const path = join(folderWith(FAILING), 'job.ptg.yaml');
  for (const [report, words] of [
    [solve(model, { constants: { K: 1 } }), 'write "constants" in a check of the spec'],
    [solve(model, { max_states: 1 }), 'did you mean "maxStates"?'],
    [solve(model, 10), 'must be an object but are the number 10'],
    [solve(parseModel(JOB, { filename: 'a.yaml' })), 'did you mean "file"?'],
    [solve(loadModel(path, { strict: true })), 'it takes no options'],
    [check(model, spec, { strategy: true }), 'it is an option of solve'],
    [check(model, parseSpec(budget(5), { flie: 's.yaml' })), 'did you mean "file"?'],
  ]) {
    expect(report.verdict ?? report.initial).toEqual(report.checks ? 'pass' : solve(model).initial);
    expect(report.diagnostics).toMatchObject([
      { severity: 'warning', code: 'unknown-option', message: expect.stringContaining(words) },
    ]);
  }
  expect(solve([path].map(loadModel)[0], { constants: undefined }).diagnostics).toEqual([]);
});

test('a runner warns the process of an unknown option, once', () => {
  const warned = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const { strategy } = solve(parseModel(JOB), { strategy: true });
  const { controller } = library.loadStrategy(strategy);
  for (const options of [{ bound: '9' }, { buond: '9' }, { buond: '9' }])
    controller.start(strategy.start, options);
  expect(warned.mock.calls).toEqual([
    [expect.stringContaining('did you mean "bound"?'), { code: 'unknown-option' }],
  ]);
  warned.mockRestore();
});
