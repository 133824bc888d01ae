import { expect, test } from 'vitest';
import { buildReport } from '../../../src/report/tally.js';
import { annotations } from '../../../src/report/ci/github.js';
import { causeLines } from '../../../src/report/common/causes.js';
import { placeToBlame } from '../../../src/report/common/phrases.js';
import { renderText } from '../../../src/report/text/check.js';
import { blamed, edited, JOB, stagesModel } from '../../check/blame/support.js';

const job = (edit) => blamed(JOB, edited(JOB, edit), 'cost: { at-most: 5 }').result;
const stages = (head, limit, options = {}) =>
  blamed(stagesModel([1, 1]), stagesModel(head), `cost: { at-most: ${limit} }`, options).result;

test('the error stands on the changed line, and keeps the violating starts', () => {
  const text = renderText(buildReport([job(['1/4', '3/4'])], []), { colour: false });
  expect(text).toMatch(/^m\.ptg\.yaml:11:\d+: error: /);
  expect(text).toContain(
    '  undoing this line (transition run, cost: 1/4 → 3/4) meets the limit again, with cost 4.5\n',
  );
  expect(text).toContain('violating starts: plan, left = 2, x == 0');
});

test('a removal is told as one', () => {
  expect(causeLines(job(['  - { from: plan, to: done, guard: left == 0 }\n', '']))).toEqual([
    'undoing the removal near this line (transition plan → done removed: { from: plan, to: done, guard: left == 0 }) meets the limit again, with cost 4.5',
  ]);
});

test('changes that fail together are listed together', () => {
  expect(causeLines(stages([2, 2], 3))).toEqual([
    'these 2 changes break the check together; undoing them meets the limit again, with cost 2:',
    '  line 7: transition t0.0, cost: 1 → 2',
    '  line 8: transition t1.0, cost: 1 → 2',
  ]);
});

test('each guilty line gets an annotation, but never at the cost of another failure', () => {
  const result = stages([3, 4], 3);
  const { shown } = annotations(buildReport([result], []));
  expect(shown.map(({ line }) => line)).toEqual([7, 8]);
  expect(shown[1].message).toContain(
    'undoing line 7 (transition t0.0, cost: 1 → 3) is not enough alone, with cost 5',
  );
  expect(shown[1].message).toContain('undoing this line (transition t1.0, cost: 1 → 4)');
  const crowded = annotations(buildReport(Array(11).fill(result), []));
  expect(crowded.shown.map(({ line }) => line)).toEqual(Array(10).fill(7));
  expect(crowded.omitted).toBe(1);
});

test('mere suspects are listed, and the error stays at the violating location', () => {
  const result = stages([1.5, 4], 3, { mostSolves: 1 });
  expect(causeLines(result)[0]).toContain('some may be harmless');
  expect(placeToBlame(result).line).toBe(3);
});
