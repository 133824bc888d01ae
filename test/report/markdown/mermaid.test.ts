import { expect, test } from 'vitest';
import { drawPlay } from '../../../src/report/markdown/mermaid.js';

const chain = (names, changes = {}) => ({
  steps: [{ by: 'environment', location: names[0], to: names[1], line: 0 }],
  end: 'target',
  last: { location: names.at(-1) },
  byLocation: [{ location: names[0], time: '2', cost: '6' }],
  byTransition: names.slice(1).map((to, line) => ({ from: names[line], to, line, count: 1, cost: '0' })),
  ...changes,
});

test("draws waits, the environment's moves and the target", () => {
  expect(drawPlay(chain(['a', 'b', 'end'])).split('\n  ')).toEqual([
    'flowchart LR',
    'start((start)) --> n0',
    'n0["a<br>wait 2<br>cost +6"]',
    'n1["b"]',
    'n2(["end"])',
    'n0 -.-> n1',
    'n1 --> n2',
  ]);
});

test('says where a play is stuck', () => {
  expect(drawPlay(chain(['a', 'b'], { end: 'stuck' }))).toContain('n1["b<br>stuck"]');
});

test.each([
  ['"]<b>', '#34;#93;#60;b#62;'],
  ['a\n```', 'a #96;#96;#96;'],
  ['direction TB', 'direction#32;TB'],
  ['$$', '#36;#8288;#36;#8288;'],
  ['fa:fa-car', 'fa#58;#8288;fa#45;car'],
  ['\\n', '#92;#8288;n'],
  ['待機', '待機'],
])('the name %j stays text', (name, label) => {
  expect(drawPlay(chain(['a', name, 'z']))).toContain(`n1["${label}"]`);
});

test('draws nothing for no step, or for more than twelve locations', () => {
  const names = [...'abcdefghijklm'];
  expect(drawPlay(chain(['a']))).toBeUndefined();
  expect(drawPlay(chain(names))).toBeUndefined();
  expect(drawPlay(chain(names.slice(1)))).toContain('n11');
});
