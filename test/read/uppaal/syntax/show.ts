const commas = (nodes) => nodes.map(show).join(', ');

function named({ reference, name, dimensions = [], type }) {
  const sizes = dimensions.map((dimension) => `[${show(dimension.size ?? dimension.type)}]`);
  return `${reference ? '&' : ''}${name}${sizes.join('')}: ${show(type)}`;
}

const SHAPES = {
  number: (n) => String(n.value.numerator),
  boolean: (n) => String(n.value),
  name: (n) => n.name,
  index: (n) => `${show(n.array)}[${show(n.index)}]`,
  member: (n) => `${show(n.owner)}.${n.member.name}`,
  call: (n) => `${n.name}(${commas(n.operands)})`,
  rate: (n) => `${show(n.operand)}'`,
  unary: (n) => `(${n.operator}${show(n.operand)})`,
  binary: (n) => `(${show(n.left)} ${n.operator} ${show(n.right)})`,
  choice: (n) => `(${show(n.condition)} ? ${show(n.then)} : ${show(n.otherwise)})`,
  assignment: (n) => `(${show(n.target)} ${n.operator ?? ''}= ${show(n.value)})`,
  increment: (n) => `(${n.prefix ? n.operator + show(n.target) : show(n.target) + n.operator})`,
  quantifier: (n) => `(${n.quantifier} ${show(n.binding)} ${show(n.body)})`,
  int: (n) => (n.range ? `int[${commas([n.range.low, n.range.high])}]` : 'int'),
  named: (n) => n.name,
  struct: (n) => `{${show(n.fields)}}`,
  list: (n) => `{${commas(n.items)}}`,
  variable: (n) => named(n) + (n.initialiser ? ` = ${show(n.initialiser)}` : ''),
  typedef: (n) => `type ${named(n)}`,
  function: (n) => `${n.name}(${show(n.parameters)}): ${show(n.result)} ${show(n.body)}`,
  instantiation: (n) => `${n.name}(${show(n.parameters)}) = ${n.template.name}(${commas(n.operands)})`,
  block: (n) => `{${show(n.statements)}}`,
  expressions: (n) => commas(n.expressions),
  if: (n) => `if ${show(n.condition)} (${show(n.then)})${n.otherwise ? ` else (${show(n.otherwise)})` : ''}`,
  while: (n) => `while ${show(n.condition)} (${show(n.body)})`,
  do: (n) => `do ${show(n.condition)} (${show(n.body)})`,
  for: (n) => `for ${commas(n.start)} | ${show(n.condition)} | ${commas(n.step)} (${show(n.body)})`,
  each: (n) => `each ${show(n.binding)} (${show(n.body)})`,
  return: (n) => (n.value ? `return ${show(n.value)}` : 'return'),
};

/** A tree on one line, with all its grouping written out. */
export function show(node) {
  if (Array.isArray(node)) return node.map(show).join('; ');
  if (!node.kind) return named(node);
  return [...(node.qualifiers ?? []), SHAPES[node.kind]?.(node) ?? node.kind].join(' ');
}
