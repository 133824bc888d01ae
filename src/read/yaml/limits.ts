/** How far a model may grow when its loops, templates and arrays are written out. */
import type { Place } from '../../diagnostics/diagnostic.js';
import type { Reading } from './names.js';

const LIMITS = {
  instances: [1000, 'instances of components', 'use a shorter range, or count the idle ones in a variable'],
  transitions: [
    200_000,
    'transitions from loops, lists of sources and templates',
    'use shorter ranges, or let a variable index the table',
  ],
  entries: [
    10_000,
    'entries in arrays of variables and of channels',
    'use smaller arrays, or a table under "constants" for what never changes',
  ],
  files: [100, 'data files', 'join some of them'],
} as const;

export class Allowance {
  private readonly spent = new Map<keyof typeof LIMITS, number>();

  constructor(private readonly reading: Reading) {}

  /** Says whether there is room. The first time that there is none, it reports so. */
  take(what: keyof typeof LIMITS, count: number, place: () => Place): boolean {
    const [limit, noun, remedy] = LIMITS[what];
    const before = this.spent.get(what) ?? 0;
    this.spent.set(what, before + count);
    if (before <= limit && before + count > limit)
      this.reading.report(
        place(),
        'model-limit',
        `this makes more ${noun} than the limit of ${limit} for a model; ${remedy}`,
      );
    return before + count <= limit;
  }
}
