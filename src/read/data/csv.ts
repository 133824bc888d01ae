/** CSV and TSV as spreadsheets save them: a list of maps, by the names in the header. */
import { CsvError, parse } from 'csv-parse/sync';
import { type Place, quoted } from '../../diagnostics/diagnostic.js';
import { groupBy } from '../../util/collections.js';
import { Refusal, Source } from '../document/source.js';
import { Node } from '../expression/node.js';

/** A comma comes last, since it may be a decimal sign where another separates the cells. */
const SEPARATORS = ['\t', ';', '|', ','];
/** How many rows decide on the separator. */
const SAMPLE = 200;
/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?[;,\t]*\n/;
const TOTAL = /^(?:grand )?totals?:?$/i;

const NUMERIC = /^[-+−]?[\d.,' ]*\d$/;
/** Grouped digits, which leave no doubt about the decimal sign that follows them. */
const GROUPED = /^([-+−]?[1-9]\d{0,2})((?:([.,' ’])\d{3})(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/;
const DECIMAL = /^[-+−]?\d+([.,])\d+(?:e[-+]?\d+| ?\p{L}+)?$/iu;
/** Either a thousand and more, or a little over one. */
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}([.,])\d{3}(?: ?\p{L}+)?$/u;

interface Row {
  readonly cells: readonly string[];
  /** Where it starts in the text. */
  readonly offset: number;
  readonly raw: string;
}

/** Up to its last cell that is not empty. */
const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** The rows that are not empty. */
function rowsOf({ text }: Source, start: number, delimiter: string, most?: number): Row[] {
  const rows: Row[] = [];
  let offset = start;
  try {
    parse(text.slice(start), {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      raw: true,
      on_record: (found: unknown) => {
        const { record: cells, raw } = found as { record: string[]; raw: string };
        if (cells.some((cell) => cell.trim() !== ''))
          rows.push({ cells: cells.map((cell) => cell.trim()), offset, raw });
        offset += raw.length;
        return null;
      },
      ...(most && { to_line: most }),
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (!most)
      throw new Refusal(
        offset,
        'bad-data',
        'a quote in this row is not closed, or text follows it; close it, and double each quote inside a cell',
      );
  }
  return rows;
}

/** The header is the first row that is as wide as most are. What stands above it is a title. */
function layoutOf(rows: readonly Row[]): { header: number; width: number; fitting: number } {
  const [commonest = []] = groupBy(rows.slice(0, SAMPLE), ({ cells }) => cells.length).sort(
    (a, b) => b.length - a.length || b[0].cells.length - a[0].cells.length,
  );
  const width = Math.max(0, ...commonest.map(widthOf));
  const header = rows.findIndex(
    (row) =>
      widthOf(row) >= Math.min(width, commonest[0].cells.length) ||
      (commonest.includes(row) && row.cells.filter(Boolean).length > 1 && !row.cells[0].endsWith(':')),
  );
  return { header, width, fitting: commonest.length };
}

const isHeader = ({ cells }: Row): boolean => cells.some((cell) => cell !== '' && !NUMERIC.test(cell));

const numbersIn = ({ cells }: Row): string => cells.map((cell) => Number(NUMERIC.test(cell))).join('');

/** Decimal commas without quotes make all rows wider than the header, which must not be taken for a title then. */
function headerOf(rows: readonly Row[]): number {
  const { header } = layoutOf(rows);
  if (header === 0) return header;
  const [above, own, below = own] = rows.slice(header - 1, header + 2);
  const isValues = numbersIn(own).includes('1') && numbersIn(own) === numbersIn(below);
  return isValues && widthOf(above) > 1 && !numbersIn(above).includes('1') ? header - 1 : header;
}

/** Where none gives several columns under a header, there is one column, and any separator that is not in the text will do. */
function separatorOf(source: Source): string {
  const ranked = SEPARATORS.flatMap((separator) => {
    const rows = rowsOf(source, 0, separator, SAMPLE);
    const { header, width, fitting } = layoutOf(rows);
    return width > 1 ? { separator, fitting, hasHeader: isHeader(rows[header]) } : [];
  }).sort((a, b) => Number(b.hasHeader) - Number(a.hasHeader) || b.fitting - a.fitting);
  const best = ranked.at(0);
  const isOneColumn =
    !best || (!best.hasHeader && best.separator === ',' && /^[^,\n]*\p{L}[^,\n]*\n/u.test(source.text));
  return isOneColumn ? '\0' : best.separator;
}

/** Gives a cell with a decimal point and no grouping, or nothing where its sign could be either. */
function plainNumbers(rows: readonly Row[], separator: string): (cell: string) => string | undefined {
  const signs = new Set<string>();
  for (const { cells } of rows) {
    for (const cell of cells) {
      const sign = AMBIGUOUS.test(cell) ? undefined : DECIMAL.exec(cell)?.[1];
      if (sign) signs.add(sign);
    }
  }
  // Spreadsheets separate with semicolons where the decimal sign is a comma.
  if (signs.size === 0 && separator !== ';') signs.add('.');
  return (cell) => {
    const doubtful = AMBIGUOUS.exec(cell)?.[1];
    if (doubtful && !(signs.size === 1 && signs.has(doubtful))) return undefined;
    if (DECIMAL.test(cell)) return cell.replace(',', '.');
    const [, head, groups, , fraction] = GROUPED.exec(cell) ?? [];
    return head ? `${head}${groups.replace(/\D/g, '')}${fraction ? `.${fraction}` : ''}` : cell;
  };
}

function offsetOfCell({ raw, offset }: Row, column: number, separator: string): number {
  let [at, isQuoted] = [0, false];
  for (let passed = 0; passed < column && at < raw.length - 1; at++) {
    if (raw[at] === '"') isQuoted = !isQuoted;
    else if (raw[at] === separator && !isQuoted) passed++;
  }
  return offset + at;
}

export function readCsv(source: Source, placeAt: (offset: number) => Place): Node {
  const [declaration = '', declared] = SEPARATOR_LINE.exec(source.text) ?? [];
  const separator = declared ?? separatorOf(source);
  const all = rowsOf(source, declaration.length, separator);
  if (all.length === 0)
    throw new Refusal(
      0,
      'empty-file',
      'the file is empty; write a row with the names of the columns, and the values under it',
    );
  const [header, ...rows] = all.slice(headerOf(all));
  if (!isHeader(header))
    throw new Refusal(
      header.offset,
      'bad-data',
      'the first row has only numbers; put a row with the names of the columns above it',
    );
  const names = header.cells.slice(0, widthOf(header));
  const repeated = new Set(groupBy(names, (name) => name).flatMap((same) => same.slice(1)));
  const plainNumber = plainNumbers(rows, separator);

  const cellOf = (row: Row, column: number): Node => {
    const written = row.cells.at(column) ?? '';
    const text = plainNumber(written);
    const doubt = repeated.has(names[column])
      ? 'could be either of two columns with that name; rename one'
      : text === undefined
        ? `is ${quoted(written)}, where the sign may mark decimals or thousands; write it without a thousands separator, or with another number of decimals`
        : undefined;
    return new Node({
      text: () => text ?? written,
      at: () => placeAt(offsetOfCell(row, column, separator)),
      doubt,
    });
  };
  const doubtOf = (row: Row): string | undefined => {
    if (widthOf(row) > header.cells.length)
      return 'has more cells than the header; put quotes round a cell with a separator in it, such as a decimal comma';
    const isTotal = row === rows.at(-1) && TOTAL.test(row.cells.find(Boolean) ?? '');
    return isTotal
      ? 'seems to be the total of the other rows; remove it, or give it another name'
      : undefined;
  };
  const rowOf = (row: Row): Node =>
    new Node({
      text: () => row.cells.join('\n'),
      at: () => placeAt(row.offset),
      children: () => new Map(names.map((name, column) => [name, cellOf(row, column)])),
      ignoresCase: true,
      doubt: doubtOf(row),
    });
  return new Node({
    text: () => source.text,
    at: () => placeAt(header.offset),
    children: () => rows.map(rowOf),
  });
}
