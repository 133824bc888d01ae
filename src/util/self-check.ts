/** The solver contradicted itself. No verdict may rest on its result. */
export class SelfCheckFailure extends Error {}

export function ensure(condition: boolean, expectation: string): asserts condition {
  if (!condition) throw new SelfCheckFailure(`self-check failed: ${expectation}`);
}
