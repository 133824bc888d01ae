/** Reads `true`, `yes`, `false` and `no` in any letter case. The schemas list the same words. */
export function readBoolean(text: string): boolean | undefined {
  const word = text.toLowerCase();
  if (word === 'true' || word === 'yes') return true;
  return word === 'false' || word === 'no' ? false : undefined;
}
