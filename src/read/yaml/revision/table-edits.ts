/** The edits between two revisions of a table or a data file. Only what a model has used is compared, or shown. */
import { diffArrays } from 'diff';
import type { Change } from '../../../model/revision.js';
import { Node } from '../../expression/node.js';
import { entryName } from '../../expression/table.js';
import type { Tree } from '../constants.js';

/** With more rows added and removed than this, the rows are paired in their order. */
const MOST_EDITS_ALIGNED = 500;

/** Builds today's node with some changes undone. */
type Undo = (undone: ReadonlySet<Change>) => Node;

export class TableEdits {
  readonly changes: Change[] = [];
  readonly undo: Undo;

  /** `meaning` is the same for texts that mean the same. It is undefined for one that no model could use as a value. */
  constructor(
    name: string,
    old: Tree,
    private readonly now: Tree,
    private readonly meaning: (text: string) => string | undefined,
  ) {
    this.undo = this.between(name, old.root, now.root);
  }

  private between(name: string, old: Node, now: Node): Undo {
    if (!old.isUsed && !now.isUsed) return () => now;
    const isDoubted = old.content.doubt !== undefined || now.content.doubt !== undefined;
    if (old.map && now.map && !isDoubted) return this.betweenMaps(name, old.map, now);
    if (old.list && now.list && !isDoubted) return this.betweenLists(name, old.list, now);
    const [was, is] = [old, now].map((node) =>
      node.children || node.content.doubt
        ? undefined
        : (this.meaning(node.text) ?? (node.isUsed ? node.text.trim() : undefined)),
    );
    // What only one revision used may hold anything in the other, such as a secret.
    if (
      (was === undefined && !old.isUsed) ||
      (is === undefined && !now.isUsed) ||
      (was !== undefined && was === is)
    )
      return () => now;
    const [before, after] = [old, now].map((node) => shown(node, node.isUsed || this.now.file === undefined));
    const change = this.change(name, now, before, after);
    return (undone) => (undone.has(change) ? old : now);
  }

  /** A key that only the base has is kept, so that an old expression finds it. */
  private betweenMaps(name: string, olds: ReadonlyMap<string, Node>, now: Node): Undo {
    const parts = new Map<string, Undo>();
    for (const [key, old] of olds) {
      const child = now.map?.get(key);
      if (child) parts.set(key, this.between(entryName(name, key), old, child));
      else if (old.isUsed) parts.set(key, () => old);
    }
    return (undone) =>
      new Node({
        ...now.content,
        children: () =>
          new Map([...(now.map ?? []), ...[...parts].map(([key, undo]) => [key, undo(undone)] as const)]),
      });
  }

  private betweenLists(name: string, olds: readonly Node[], now: Node): Undo {
    const news = now.list ?? [];
    const parts: ((undone: ReadonlySet<Change>) => Node | [])[] = [];
    let [before, after] = [0, 0];
    const pair = (count: number): void => {
      for (const end = after + count; after < end; before++, after++)
        parts.push(this.between(entryName(name, after), olds[before], news[after]));
    };
    for (const { same, removed, added } of hunks(olds, news)) {
      const paired = Math.min(removed, added);
      pair(paired);
      for (const row of olds.slice(before, before + removed - paired)) {
        const change = this.change(
          entryName(name, before++),
          news.at(after) ?? news.at(-1) ?? now,
          shown(row),
          null,
        );
        parts.push((undone) => (undone.has(change) ? row : []));
      }
      for (const row of news.slice(after, after + added - paired)) {
        const change = this.change(entryName(name, after++), row, null, shown(row));
        parts.push((undone) => (undone.has(change) ? [] : row));
      }
      pair(same);
    }
    return (undone) => new Node({ ...now.content, children: () => parts.flatMap((part) => part(undone)) });
  }

  private change(name: string, at: Node, old: string | null, now: string | null): Change {
    const { file } = this.now;
    const subject = file === undefined ? `constant ${name}` : name;
    const change = { place: at.content.at(), file, subject, key: null, old, new: now, needs: [] };
    this.changes.push(change);
    return change;
  }
}

function shown(node: Node, isAsked = node.isUsed): string {
  const { list, map } = node;
  if (!isAsked) return '…';
  const joined = (parts: readonly string[]): string => parts.join(', ') || '…';
  if (list) return `[${joined(list.flatMap((item) => (item.isUsed ? shown(item) : [])))}]`;
  if (!map) return node.text.trim().replace(/\s+/g, ' ');
  return `{ ${joined([...map].flatMap(([key, child]) => (child.isUsed ? `${key}: ${shown(child)}` : [])))} }`;
}

/** Each has some items removed and some added, and then some that are the same. */
function hunks(
  olds: readonly Node[],
  news: readonly Node[],
): { removed: number; added: number; same: number }[] {
  const [was, is] = [olds, news].map((nodes) => nodes.map(({ text }) => text.trim()));
  const runs = diffArrays(was, is, { maxEditLength: MOST_EDITS_ALIGNED });
  if (!runs) return [{ removed: olds.length, added: news.length, same: 0 }];
  const found = [{ removed: 0, added: 0, same: 0 }];
  for (const { removed, added, count } of runs) {
    found[found.length - 1][removed ? 'removed' : added ? 'added' : 'same'] += count;
    if (!removed && !added) found.push({ removed: 0, added: 0, same: 0 });
  }
  return found;
}
