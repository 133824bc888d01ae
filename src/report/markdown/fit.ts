/** Fits a page into a size limit, leaving out the least important entries and saying how many. */

/** Entries of one kind, the most important first. */
export interface Part {
  readonly entries: readonly string[];
  /** What the entries are, for counting those left out. */
  readonly plural: string;
  /** The fraction of the room that it may take before the parts after it have had their turn. */
  readonly share: number;
}

export interface Fitted {
  /** The entries of a part that there is room for. */
  readonly kept: (part: Part) => readonly string[];
  /** Says what is left out. Empty if nothing is. */
  readonly note: string;
}

const encoder = new TextEncoder();

/** No text has more characters than bytes, so a limit kept in bytes is kept in characters too. */
export const bytes = (text: string): number => encoder.encode(text).length;

function noteOn(parts: readonly Part[], leftOut: (part: Part) => number): string {
  const counts = parts
    .filter((part) => leftOut(part) > 0)
    .map((part) => `${leftOut(part)} of the ${part.plural}`);
  return counts.length === 0 ? '' : `\n> There is no room for ${counts.join(', ')}. See the JSON report.\n`;
}

/** The parts come in order of importance. Shares keep one long list from crowding out all the others. */
export function fit(parts: readonly Part[], room: number): Fitted {
  const sizes = parts.map(({ entries }) => entries.map(bytes));
  if (sizes.flat().reduce((a, b) => a + b, 0) <= room) return { kept: ({ entries }) => entries, note: '' };

  const available = room - bytes(noteOn(parts, ({ entries }) => entries.length));
  const counts = parts.map(() => 0);
  let left = available;
  /** Returns whether the whole part is now in. */
  const take = (index: number, allowance: number): boolean => {
    const floor = Math.max(0, left - allowance);
    const own = sizes[index];
    while (counts[index] < own.length && left - own[counts[index]] >= floor) left -= own[counts[index]++];
    return counts[index] === own.length;
  };
  parts.forEach(({ share }, index) => take(index, share * available));
  parts.every((_, index) => take(index, left));

  const count = (part: Part): number => counts[parts.indexOf(part)];
  return {
    kept: (part) => part.entries.slice(0, count(part)),
    note: noteOn(parts, (part) => part.entries.length - count(part)),
  };
}
