import { expect, test } from 'vitest';
import { costing, errorsOf, valueOf } from '../../language/support.js';

const using = (ending, cost) => costing(cost, `time-unit: s\ndata: { d: d.${ending} }`);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['yaml', 'a: { b: [1, 0.1] }', 'd.a.b(1)', '1/10'],
  ['yml', 'a: "12345678901234567890.5"', 'd.a', '24691357802469135781/2'],
  ['yaml', 'a: 1m30s\nb: yes', 'd.b ? d.a : 0', '90'],
  ['yaml', '---\na: 1\n---\na: 2\n---\n', 'len(d) * 10 + d(1).a', '22'],
  ['yaml', 'a: &x 1\nb: *x\nc: &x 2\ne: *x', 'd.b * 10 + d.e', '12'],
  ['yaml', 'a: &x { p: 1, q: 2 }\nb: { q: 3, <<: *x }', 'd.b.p * 10 + d.b.q', '13'],
  ['yaml', 'a: &x [1, *x]', 'd.a(1)(1)(0)', '1'],
  ['yaml', 'a: !Ref b\nb: {{ .Values.b }}\n{{- if .c }}\nc: 1\n{{- end }}\nc: 2\ne: 3', 'd.e', '3'],
  ['yaml', 'a:\n  - 1 # opens with {{\n  - 2\n  - 3 # closes with }}', 'len(d.a)', '3'],
  ['yaml', '# {{ if .x }}\na: 1\n# {{ end }}', 'd.a', '1'],
  ['yaml', 'a:\n  - { n: 1, t: "{{ if .x }}y{{ end }}" }', 'd.a(0).n', '1'],
  ['yaml', '__proto__: 1\n404: 2', "d('__proto__') + d(404)", '3'],
  ['yaml', 'kind: gpu\nprice: { gpu: 4 }', "d.kind == 'gpu' ? d.price(d.kind) : 0", '4'],
  ['json', '{ "a": [0.1, "2e-1", null] }', 'd.a(0) + d.a(1)', '3/10'],
  ['json', '[1, 2]', 'd(1)', '2'],
  ['json', '{\n\t// b\n\t"a": 1, /* c */ "u": "http://x",\n}', 'd.a', '1'],
  ['csv', 'n,p\r\na,1.5\r\n\r\n,\r\n"b,""c""",2\r\n', 'len(d) * 10 + d(0).p', '43/2'],
  ['csv', 'Prices;\n;\nn;p\na;1,5\nb;1.234,5', 'd(0).p + d(1).p', '1236'],
  ['csv', 'Prices\nn,2024,2025\na,1,2', 'd(0)(2025)', '2'],
  ['csv', 'sep=|\nn|p\na|3', 'd(0).p', '3'],
  ['csv', 'Name,PRICE\na,2', 'd(0).price', '2'],
  ['csv', 'p\n1\n2', 'd(1).p', '2'],
  ['csv', 'n,p\n', 'len(d)', '0'],
  ['csv', Buffer.from('n,dur\xe9e\na,250ms', 'latin1'), 'd(0).durée', '1/4'],
  ['tsv', utf16('n\tunit price\na, b\t0,5'), "d(0)('unit price')", '1/2'],
])('%s %j gives %s', (ending, content, cost, value) => {
  expect(valueOf(using(ending, cost), { [`d.${ending}`]: content })).toBe(value);
});

test.each([
  ['yaml', 'a: soon', 'd.a', 'd.yaml:1', '"soon"'],
  ['yaml', 'a: 1 + 1', 'd.a', 'd.yaml:1', 'needs a number'],
  ['yaml', 'a:', 'd.a', 'd.yaml:1', 'has no value'],
  ['yaml', 'a: 5%', 'd.a', 'd.yaml:1', 'percentage'],
  ['yaml', 'a: 512Mi', 'd.a', 'd.yaml:1', 'a unit that is not read'],
  ['yaml', 'cpu: 500m', 'd.cpu', 'd.yaml:1', 'not minutes'],
  ['yaml', 'a: 010', 'd.a', 'd.yaml:1', 'octal'],
  ['yaml', 'a: 1\na: 2', 'd.a', 'd.yaml:2', 'twice'],
  ['yaml', 'a: !Ref SECRET', 'd.a', 'd.yaml:1', 'tag'],
  ['yaml', 'a: db://SECRET@${HOST}', 'd.a', 'd.yaml:1', 'template'],
  ['yaml', '{{ if .x }}\na: 1\n{{ end }}', 'd.a', 'd.yaml:2', 'may not apply'],
  ['yaml', 'a:\n{{ if .x }}\n- 1\n{{ end }}\n- 2', 'len(d.a)', 'd.yaml:3', 'a template decides'],
  ['yaml', 'a:\n- 1\n{{ toYaml .more }}', 'len(d.a)', 'd.yaml:2', 'a template decides'],
  ['yaml', 'a: { b: SECRET }', 'd.a', 'm.ptg.yaml:6', 'is a map'],
  ['yaml', 'SECRET: 1', 'd.a', 'm.ptg.yaml:6', 'add it to d.yaml'],
  ['yaml', 'a: 1\nb: SECRET: [', 'd.a', 'd.yaml:2', 'cannot be read'],
  ['json', '{ "b": "SECRET", "a": null }', 'd.a', 'd.json:1', 'has no value'],
  ['json', '{ "b": "SECRET" "a": 1 }', 'd.a', 'd.json:1', 'cannot be read'],
  ['json', '['.repeat(5000), 'd(0)', 'd.json:1', 'limit'],
  ['csv', 'n;p\nSECRET;1,500', 'd(0).p', 'd.csv:2', 'decimals or thousands'],
  ['csv', 'n,p\nSECRET,1,5\nb,2\nc,3', 'd(0).p', 'd.csv:2', 'more cells than the header'],
  ['csv', 'n,p\nSECRET,1,5\nb,2,5', 'd(0).p', 'd.csv:2', 'more cells than the header'],
  ['csv', 'n,p\na,1\nTotal,1', 'sum(d(i).p for i in indices(d))', 'd.csv:3', 'total of the other rows'],
  ['csv', 'p,p\n1,2', 'd(0).p', 'd.csv:2', 'two columns'],
  ['csv', 'n,p\nSECRET', 'd(0).p', 'd.csv:2', 'has no value'],
  ['csv', 'n,p\n"SECRET,1\nb,2', 'd(0).p', 'd.csv:2', 'quote'],
  ['csv', '1,2\n3,4', 'len(d)', 'd.csv:1', 'names of the columns'],
  ['csv', '', 'len(d)', 'd.csv:1', 'empty'],
  ['toml', 'a = 1', 'd.a', 'm.ptg.yaml:2', 'no format that is read'],
])('%s %j is refused where %s is used', (ending, content, cost, place, cause) => {
  const errors = errorsOf(using(ending, cost), { [`d.${ending}`]: content });
  expect(errors.map(({ file, line, message }) => [`${file}:${line}`, message])).toEqual([
    [place, expect.stringContaining(cause)],
  ]);
  expect(JSON.stringify(errors)).not.toContain('SECRET');
});

test('a file that the caller did not give is not opened', () => {
  expect(errorsOf(costing('1', 'data: { d: package.json }'))).toMatchObject([
    { message: expect.stringContaining('was not given') },
  ]);
});

test('many aliases are not each searched for', () => {
  const data = { 'd.yaml': `- &one 1\n${'- *one\n'.repeat(9999)}` };
  expect(valueOf(using('yaml', 'len(d)'), data)).toBe('10000');
});
