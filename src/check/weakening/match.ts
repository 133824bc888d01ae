/** Finds what became of each check of a spec: by name first, then by likeness. */
import { writtenClaims } from '../../model/claims.js';
import type { Check } from '../../model/spec.js';
import { nameOf } from '../../report/words/name.js';
import { atomsOf } from '../selectors.js';

type Test = (old: Check, now: Check) => boolean;

const hasSameName: Test = (old, now) => old.name !== undefined && old.name === now.name;

/** 0 for checks that bound nothing in common. Otherwise, more for each key that reads the same. */
function likeness(old: Check, now: Check): number {
  const quantities = new Set(writtenClaims(old).map(({ quantity }) => quantity));
  const shared = writtenClaims(now).filter(({ quantity }) => quantities.has(quantity)).length;
  const alike = (['from', 'to', 'avoid'] as const).filter(
    (key) => JSON.stringify(atomsOf(old[key])) === JSON.stringify(atomsOf(now[key])),
  );
  const wording = (check: Check): string => nameOf({ ...check, name: undefined });
  return shared && shared + alike.length + Number(wording(old) === wording(now));
}

/** From old checks to today's, one to one. `keeps` tells whether the second asks all that the first did. */
export function matchChecks(olds: readonly Check[], nows: readonly Check[], keeps: Test): Map<Check, Check> {
  const heirs = new Map<Check, Check>();
  const free = new Set(nows);
  const open = (): Check[] => olds.filter((old) => !heirs.has(old));
  const join = (old: Check, now: Check): void => {
    heirs.set(old, now);
    free.delete(now);
  };

  /** Joins as many as the test allows, moving an earlier choice aside where that makes room. */
  const joinWhere = (test: Test): void => {
    const candidates = [...free];
    const holders = new Map<Check, Check>();
    const seat = (old: Check, tried: Set<Check>): boolean => {
      const canFree = (now: Check): boolean => {
        const holder = holders.get(now);
        if (!holder || tried.has(now) || !test(old, now)) return false;
        return seat(holder, tried.add(now));
      };
      const found = candidates.find((now) => !holders.has(now) && test(old, now)) ?? candidates.find(canFree);
      if (found) holders.set(found, old);
      return found !== undefined;
    };
    for (const old of open()) seat(old, new Set());
    for (const [now, old] of holders) join(old, now);
  };
  joinWhere((old, now) => hasSameName(old, now) && keeps(old, now));
  joinWhere(hasSameName);
  joinWhere((old, now) => keeps(old, now) && keeps(now, old));
  joinWhere(keeps);

  const ranked = open()
    .flatMap((old) => [...free].map((now) => ({ old, now, score: likeness(old, now) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  for (const { old, now } of ranked) if (!heirs.has(old) && free.has(now)) join(old, now);
  return heirs;
}
