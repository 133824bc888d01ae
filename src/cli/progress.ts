/** The line of progress for `ptg check`: which model has its turn, and how much of its game has been searched. */
import { briefName } from '../report/common/brief.js';
import type { CheckRunOptions } from '../run/check.js';

const MILLISECONDS_BETWEEN_COUNTS = 100;

/** Formatting for a locale would load its data, which takes longer than a small check. */
const grouped = (count: number): string => `${count}`.replace(/\B(?=(\d{3})+$)/g, ',');

export function checkProgress(
  show: (line: string) => void,
  now: () => number = Date.now,
): Required<Pick<CheckRunOptions, 'onProgress' | 'onResult'>> {
  let opening = 'Checking';
  let shownAt = now();
  return {
    onProgress(model, done, total) {
      opening = `Checking ${done + 1}/${total}`;
      show(`${opening}: ${model}`);
    },
    onResult({ name, model, explored }) {
      if (!explored || now() - shownAt < MILLISECONDS_BETWEEN_COUNTS) return;
      shownAt = now();
      // A narrow terminal cuts the end off, so the counts come first.
      const counts = `${grouped(explored.states)} states, ${grouped(explored.zones)} zones`;
      show(`${opening}: ${counts} for "${briefName(name)}" in ${model}`);
    },
  };
}
