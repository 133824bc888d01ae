/**
 * UPPAAL's text form to a Network. Only the outline of each process is parsed here, and the rest stays text:
 *
 *     process P(parameters) { declarations  state a { invariant; rate }, b;  branchpoint c;  commit a;  urgent b;
 *       init a;  trans a -> b { select …; guard …; sync …; assign …; probability …; }, -u-> c { }; }
 */
import { type Diagnostic, type Loaded, loaded, quoted, type Written } from '../../diagnostics/diagnostic.js';
import { attempt, ExpressionError } from '../../diagnostics/fault.js';
import type { Source } from '../document/source.js';
import { Cursor } from './syntax/cursor.js';
import { nextToken } from './syntax/tokens.js';
import type { Name } from './syntax/tree.js';
import type { Network, Template, TemplateEdge, TemplateLocation } from './xml/network.js';
import { isAllComment, slice, trimmed } from './xml/text.js';

type Range = readonly [start: number, end: number];

export function readXta(source: Source): Loaded<Network> {
  const whole: Written = { text: source.text, at: (offset = 0) => source.placeAt(offset) };
  const problems: Diagnostic[] = [];
  return loaded(
    attempt(whole, problems, () => new XtaReader(whole).network(source.file)),
    problems,
  );
}

class XtaReader {
  private readonly cursor: Cursor;

  constructor(private readonly whole: Written) {
    this.cursor = new Cursor(whole.text);
  }

  /** From the first instantiation on, all that is no process belongs to the system section. */
  network(file: string): Network {
    const { cursor, whole } = this;
    const templates: Template[] = [];
    const [declarations, system]: Range[][] = [[], []];
    while (!cursor.atEnd() && !cursor.at('system')) {
      if (cursor.accept('process')) {
        templates.push(this.template(templates));
        // A process sees all that is declared before it.
        const instantiations = system.filter(([start]) => this.isInstantiation(start));
        declarations.push(...system.filter((range) => !instantiations.includes(range)));
        system.splice(0, system.length, ...instantiations);
      } else {
        const isLate = system.length > 0 || this.isInstantiation(cursor.offset);
        (isLate ? system : declarations).push(this.declaration());
      }
    }
    system.push([cursor.offset, whole.text.length]);
    return {
      file,
      place: whole.at(),
      declarations: this.only(declarations),
      templates,
      system: this.only(system),
      queries: [],
    };
  }

  private isInstantiation(start: number): boolean {
    const first = nextToken(this.whole.text, start);
    return first.kind === 'name' && ['=', '('].includes(nextToken(this.whole.text, first.end).text);
  }

  /** These parts of the file, with blanks between them to keep the offsets. */
  private only(ranges: readonly Range[]): Written {
    const { whole } = this;
    const parts = ranges.map(
      ([start, end], i) => ' '.repeat(start - (i > 0 ? ranges[i - 1][1] : 0)) + whole.text.slice(start, end),
    );
    return trimmed({ ...whole, text: parts.join('') });
  }

  /** Up to a semicolon, or to the end of a function's body. */
  private declaration(): Range {
    const { cursor } = this;
    const start = cursor.offset;
    for (let previous = ''; !cursor.at(';');) {
      if (cursor.atEnd() || cursor.at('}')) cursor.expect(';');
      const { text } = cursor.peek();
      const end = this.skip();
      if (text === '{' && previous === '(') return [start, end];
      previous = text;
    }
    return [start, cursor.advance().end];
  }

  /** Passes one token, or brackets with all that they hold. Gives where that ends. */
  private skip(): number {
    const { cursor } = this;
    const opening = cursor.peek().text;
    if (opening !== '(' && opening !== '{') return cursor.advance().end;
    const closing = opening === '(' ? ')' : '}';
    return cursor.enclosed(opening, closing, () => {
      this.upTo(closing);
      return cursor.peek().end;
    });
  }

  private upTo(...ends: string[]): Written {
    const { cursor } = this;
    const start = cursor.offset;
    while (!cursor.atEnd() && !ends.includes(cursor.peek().text)) this.skip();
    return trimmed(slice(this.whole, start, cursor.offset));
  }

  private label(): Written | undefined {
    const text = this.upTo(';', '}');
    return isAllComment(text) ? undefined : text;
  }

  /** `word a, b;`, if the word comes next. */
  private section<Item>(word: string, item: () => Item): Item[] {
    if (!this.cursor.accept(word)) return [];
    const items = this.cursor.list(item);
    this.cursor.expect(';');
    return items;
  }

  private template(earlier: readonly Template[]): Template {
    const { cursor, whole } = this;
    const { name, offset } = cursor.name();
    if (earlier.some((other) => other.name.text === name))
      throw new ExpressionError('bad-name', offset, `two processes are called ${quoted(name)}; rename one`);
    const parameters = cursor.at('(')
      ? cursor.enclosed('(', ')', () => this.upTo(')'))
      : slice(whole, offset, offset);
    return cursor.enclosed('{', '}', () => {
      const start = cursor.offset;
      while (!cursor.at('state') && !cursor.at('}') && !cursor.atEnd()) this.declaration();
      const declarations = slice(whole, start, cursor.offset);
      const locations = this.locations();
      cursor.expect('init');
      const initial = indexIn(locations, cursor.name());
      cursor.expect(';');
      let from: number | undefined;
      const edges = this.section('trans', () => {
        const edge = this.edge(locations, from);
        from = edge.from;
        return edge;
      });
      const place = whole.at(offset);
      return {
        name: slice(whole, offset, offset + name.length),
        place,
        parameters,
        declarations,
        locations,
        initial,
        edges,
        refusals: [],
      };
    });
  }

  private locations(): TemplateLocation[] {
    const { cursor } = this;
    const locations: TemplateLocation[] = [];
    const add = (kind: TemplateLocation['kind']): void => {
      const { name, offset } = cursor.name();
      if (locations.some((other) => other.name === name))
        throw new ExpressionError(
          'bad-name',
          offset,
          `two locations of this process are called ${quoted(name)}; rename one`,
        );
      const invariant =
        kind === 'normal' && cursor.at('{') ? cursor.enclosed('{', '}', () => this.invariant()) : undefined;
      locations.push({ name, isNamed: true, place: this.whole.at(offset), kind, invariant });
    };
    if (!cursor.at('state')) throw cursor.needs('"state" with a list of locations');
    this.section('state', () => add('normal'));
    this.section('branchpoint', () => add('branch point'));
    while (cursor.at('commit') || cursor.at('urgent')) {
      const word = cursor.peek().text;
      const kind = word === 'commit' ? 'committed' : 'urgent';
      for (const name of this.section(word, () => cursor.name())) {
        const index = indexIn(locations, name);
        if (!['normal', kind].includes(locations[index].kind))
          throw new ExpressionError(
            'duplicate-key',
            name.offset,
            `${quoted(name.name)} is of another kind already; keep only one`,
          );
        locations[index] = { ...locations[index], kind };
      }
    }
    return locations;
  }

  /** An exponential rate may follow it. */
  private invariant(): Written | undefined {
    const invariant = this.label();
    if (this.cursor.accept(';')) this.label();
    return invariant;
  }

  /** Without a source of its own, an edge has that of the one before. */
  private edge(locations: readonly TemplateLocation[], before: number | undefined): TemplateEdge {
    const { cursor } = this;
    const place = this.whole.at(cursor.offset);
    const from = cursor.at('-') && before !== undefined ? before : indexIn(locations, cursor.name());
    const controllable = !cursor.at('-', 'u');
    const arrow = controllable ? ['-', '>'] : ['-', 'u', '-', '>'];
    if (!cursor.at(...arrow)) throw cursor.needs('"->" or "-u->"');
    for (const sign of arrow) cursor.expect(sign);
    const to = indexIn(locations, cursor.name());
    const [select, guard, synchronisation, update, weight] = cursor.enclosed('{', '}', () =>
      ['select', 'guard', 'sync', 'assign', 'probability'].map((word) => {
        if (!cursor.accept(word)) return undefined;
        const label = this.label();
        cursor.expect(';');
        return label;
      }),
    );
    return { place, from, to, controllable, select, guard, synchronisation, update, weight };
  }
}

function indexIn(locations: readonly TemplateLocation[], { name, offset }: Name): number {
  const index = locations.findIndex((location) => location.name === name);
  if (index >= 0) return index;
  throw new ExpressionError(
    'unknown-location',
    offset,
    `this process has no location ${quoted(name)}; list it after "state"`,
  );
}
