import { expect, test } from 'vitest';
import { component, costing, errorsOf, flat, messagesOf, network } from './support.js';

const HEAD = `constants: { T: [1, 2], M: { price: 1, read-timeout: 2 } }
variables:
  n: { min: 0, max: 2, initial: 2 }
  v: { size: 2, min: 0, max: 2, initial: 0 }
  m: { values: [slow, fast], initial: slow }`;
const A = 'a: { owner: controller }';

const cost = (text) => costing(text, HEAD);
const variable = (text) => costing('1', `variables: { v: { ${text} } }`);
const transition = (text) => flat(HEAD, A, `from: a, to: done, ${text}`);
const location = (text, head = '') => flat(head, `a: { owner: controller, ${text} }`, 'from: a, to: done');
const inNetwork = ({ head = 'channels: [go]\ntarget: p(0).b', a = 'owner: controller', step = 'cost: 1' }) =>
  network(head, component('p', `a: { ${a} }, b: {}`, [`from: a, to: b, ${step}`], 'for: i in 0..2'));
const target = (text) => inNetwork({ head: `target: ${text}` });
const channels = (text, step = 'cost: 1') => inNetwork({ head: `channels: ${text}\ntarget: p(0).b`, step });

test.each([
  ['use ( )', transition('cost: T[0]'), /\( \)|T\(0\)/],
  ['a bad index', cost('T(2)'), 'indexes are 0..1'],
  ['a negative index', cost('T(-1)'), 'indexes are 0..1'],
  ['a bad index in a play', cost('T(n)'), 'indexes are 0..1'],
  ['a bad index of an array', transition('update: v(n) = 1'), '0..1'],
  ['a misspelt key', cost('M.prize'), 'did you mean "price"'],
  ['a key with a hyphen', cost('M.read-timeout'), "('read-timeout')"],
  ['a key of a list', cost('T.price'), 'T(0).price'],
  ['a whole table', cost('T'), 'as in T(0)'],
  ['a whole array', cost('v + 1'), 'as in v(0)'],
  ['an index on a number', cost('n(1)'), 'a product with *'],
  ['len of a number', cost('len(n)'), 'len(T)'],
  ['sum of a table', cost('sum(T)'), 'for i in'],
  ['max of a table', cost('max(T)'), 'indices(T)'],
  ['min of nothing', cost('min(i for i in 1..0)'), 'test for that first'],
  ['^ for a power', cost('2 ^ 3'), '**'],
  ['a root', cost('2 ** 0.5'), 'round it'],
  ['a range as a number', cost('1..2'), 'write one value'],
  ['a named value as a number', cost('m'), 'with == or !='],
  ['ordered names', transition('guard: m < fast'), 'with == or !='],
  ['a misspelt value', transition('guard: m == fsat'), 'did you mean "fast"'],
  ['counting a name', transition('update: m += 1'), 'm = slow'],
  ['setting an array', transition('update: v = 0'), 'v(0) ='],
  ['setting a table', transition('update: T(0) = 0'), 'under "variables"'],
  ['a loop over a table', transition('for: i in T'), 'indices('],
  ['a loop over a number', transition('for: i in 3'), '0..N - 1'],
  ['a loop without a name', transition('for: 0..2'), ' in '],
  ['a loop with =', transition('for: i = 0..2'), ' in '],
  ['three dots', transition('for: i in 0...2'), '..'],
  ['a loop up to a variable', transition('for: i in 0..n'), 'with a guard'],
  ['a loop to a fraction', transition('for: i in 0..1.5'), 'floor or ceil'],
  ['a loop that takes a name', transition('for: n in 0..1'), 'rename one'],
  ['a slip in each turn', transition('for: i in 0..9, cost: j'), 'unknown name "j"'],
  ['a bare star', flat('', A, 'from: *, to: done'), /quote|'\*'/],
  ['too few first values', variable('size: 3, min: 0, max: 1, initial: [0, 1]'), 'one for each'],
  ['a list without a size', variable('min: 0, max: 1, initial: [0, 1]'), 'give it a "size"'],
  ['a negative size', variable('size: -1, initial: false'), '0 or more'],
  ['values and a range', variable('values: [p, q], min: 0, max: 1, initial: p'), 'remove "min" and "max"'],
  ['numbers as values', variable('values: [p, 2], initial: p'), 'give "min" and "max"'],
  ['a value twice', variable('values: [p, p], initial: p'), 'remove one'],
  ['no values', variable('values: [], initial: 0'), 'values'],
  ['a duration backwards', location('duration: 3..1'), 'least time first'],
  ['a duration with a dash', location('duration: 1-3'), 'as in 1..3'],
  ['a duration as a list', location('duration: [1, 3]'), '..'],
  ['another stay', location('duration: 1', 'constants: { stay: 1 }'), 'rename it'],
  ['an unknown unit', location('duration: 2s', 'time-unit: sec'), /"s"|\bs,/],
  ['weeks', location('duration: 2w', 'time-unit: d'), /\bh\b.*\bd\b/],
  ['committed alone', location('committed: true'), 'write "urgent"'],
  ['a channel alone', transition('send: go'), 'under "components"'],
  ['both forms', inNetwork({ head: 'initial: a\ntarget: p(0).b' }), 'move it into a component'],
  ['no components', network('target: true'), 'write, for example'],
  ['no owner', inNetwork({ a: 'rate: 1' }), 'add "owner: controller"'],
  ['a target location', inNetwork({ a: 'owner: controller, target: true' }), 'at the top level'],
  ['no clock x', inNetwork({ step: 'reset: [x]' }), 'under "clocks"'],
  ['send and receive', inNetwork({ step: 'send: go, receive: go' }), '"committed"'],
  ["UPPAAL's sign", inNetwork({ step: 'send: go!' }), 'remove the sign'],
  ["UPPAAL's key", inNetwork({ step: 'sync: go!' }), 'send'],
  ['a misspelt channel', inNetwork({ step: 'send: goo' }), 'did you mean "go"'],
  ['an index on one channel', inNetwork({ step: 'send: go(i)' }), 'remove the index'],
  ['no index on several', channels('{ go: { size: 2 } }', 'send: go'), 'as in go(0)'],
  ['a channel too far', channels('{ go: { size: 2 } }', 'send: go(i)'), '0..1'],
  ['a size in a list', channels('[go(3)]'), 'size: 3'],
  ['an uncontrollable receive', inNetwork({ step: 'receive: go, uncontrollable: true' }), 'to the sending'],
  ['no instance named', target('p.b'), 'p(i).b'],
  ['no such instance', target('p(3).b'), 'range of its "for"'],
  ['no such location', target('p(0).zzz'), 'it has'],
  ['a whole component', target('p(0)'), 'name a location'],
  ['a clock in the target', inNetwork({ head: 'clocks: [t]\ntarget: t > 1' }), '"to"'],
  ['a cycle through a table', costing('N', 'constants: { N: T(0), T: [N] }'), 'a value of its own'],
])('%s gets one message, with its remedy', (_, model, remedy) => {
  expect(messagesOf(model)).toEqual([
    typeof remedy === 'string' ? expect.stringContaining(remedy) : expect.stringMatching(remedy),
  ]);
});

const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join(', ');
const instances = (range, step = 'cost: 1') =>
  network('target: true', component('p', A, [`from: a, to: a, ${step}`], `for: ${range}`));

test.each([
  ['instances', instances('i in 0..1e9'), '1000'],
  ['instances by two loops', instances('[i in 1..100, j in 1..100]'), '1000'],
  ['an array', variable('size: 1e30, initial: false'), '10000'],
  ['channels', channels('{ go: { size: 1e9 } }'), '10000'],
  ['a loop', transition('for: i in 0..1e12'), '200000'],
  ['nested loops', transition('for: [i in 1..10, j in 1..1e6]'), '200000'],
  ['a sum', cost('sum(i for i in 0..1e12)'), '1000000'],
  ['a power', cost('9 ** 9 ** 9'), '4000'],
  ['a small power', cost('0.1 ** 1e30'), '4000'],
  [
    'entries that name the next',
    costing('T(0)', `constants: { T: [${numbered(300, (i) => `T(${i + 1})`)}, 1] }`),
    '50',
  ],
  ['data files', costing('1', `data: { ${numbered(101, (i) => `d${i}: d.json`)} }`), '100'],
  ['a data file', costing('1', 'data: { d: large.csv }'), '16 MB'],
])('the limit on %s is named', (_, model, limit) => {
  const errors = errorsOf(model, { 'd.json': '[]', 'large.csv': new Uint8Array(2 ** 24 + 1) });
  expect(errors).toMatchObject([{ message: expect.stringMatching(`limit of ${limit}\\b`) }]);
});
