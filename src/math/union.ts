/** Finite unions of convex sets, as lists. */
import { checkpoint } from '../util/time-limit.js';

export interface Convex<Self> {
  includes(other: Self): boolean;
  intersect(other: Self): Self | undefined;
  /** The parts may overlap, unless they are asked not to. */
  minus(other: Self, disjoint?: boolean): Self[];
  /** The union, if it is seen to be convex. */
  join(other: Self): Self | undefined;
}

/** Called as work is done, with its amount, which is one unit by default. It may throw to stop the work. */
export type Tick = (units?: number) => void;

/** Adds a set unless a member includes it, and drops the members that it includes. Returns whether it was added. */
export function addTo<C extends Convex<C>>(union: C[], set: C): boolean {
  checkpoint();
  if (union.some((member) => member.includes(set))) return false;
  let kept = 0;
  for (const member of union) if (!set.includes(member)) union[kept++] = member;
  union.length = kept;
  union.push(set);
  return true;
}

/** As `addTo`, but the set is first joined with the members that it can be. */
export function mergeInto<C extends Convex<C>>(union: C[], set: C, tick?: Tick): void {
  tick?.();
  if (!addTo(union, set)) return;
  for (let index = 0; index < union.length - 1; index++) {
    checkpoint();
    const joined = union[index].join(set);
    if (!joined) continue;
    union.pop();
    union.splice(index, 1);
    mergeInto(union, joined, tick);
    return;
  }
}

export function subtract<C extends Convex<C>>(
  union: readonly C[],
  removed: readonly C[],
  tick?: Tick,
): readonly C[] {
  let rest = union;
  for (const set of removed) {
    const kept: C[] = [];
    const parts: C[] = [];
    for (const member of rest) {
      tick?.();
      for (const part of member.minus(set)) (part === member ? kept : parts).push(part);
    }
    for (const part of parts) addTo(kept, part);
    rest = kept;
  }
  return rest;
}

/** Whether a set lies within a union. */
export function covers<C extends Convex<C>>(union: readonly C[], set: C, tick?: Tick): boolean {
  const coveredFrom = (start: number, part: C): boolean => {
    for (let index = start; index < union.length; index++) if (union[index].includes(part)) return true;
    for (let index = start; index < union.length - 1; index++) {
      tick?.();
      const rest = part.minus(union[index], true);
      if (rest[0] !== part) return rest.every((each) => coveredFrom(index + 1, each));
    }
    return false;
  };
  return coveredFrom(0, set);
}

/** Drops the members that the others cover. */
export function withoutCovered<C extends Convex<C>>(union: readonly C[], tick?: Tick): readonly C[] {
  let kept = union;
  for (const member of union) {
    if (kept.length <= 2) break;
    const others = kept.filter((other) => other !== member);
    if (covers(others, member, tick)) kept = others;
  }
  return kept;
}

/** The same set in fewer members, where that is easy to see. */
export function simplify<C extends Convex<C>>(union: readonly C[], tick?: Tick): readonly C[] {
  const merged: C[] = [];
  for (const set of union) mergeInto(merged, set, tick);
  return withoutCovered(merged, tick);
}

export function intersection<C extends Convex<C>>(a: readonly C[], b: readonly C[]): C[] {
  const common: C[] = [];
  for (const left of a) {
    for (const right of b) {
      const both = left.intersect(right);
      if (both) addTo(common, both);
    }
  }
  return common;
}
