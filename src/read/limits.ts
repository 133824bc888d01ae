export const MEGABYTE = 2 ** 20;

/** The largest file that is read. A YAML file must also fit with its aliases written out. */
export const MAX_BYTES = {
  yaml: 16 * MEGABYTE,
  json: 64 * MEGABYTE,
  xml: 16 * MEGABYTE,
  data: 16 * MEGABYTE,
} as const;

/** How deep lists, maps and expressions may nest. */
export const MAX_DEPTH = 200;

export type Format = keyof typeof MAX_BYTES;

/** Both of UPPAAL's forms count as `xml`. */
export function formatOf(file: string): Format {
  if (/\.(?:xml|xta)$/i.test(file)) return 'xml';
  return /\.json$/i.test(file) ? 'json' : 'yaml';
}

export function describeOversize(format: Format): string {
  const remedy =
    format === 'yaml'
      ? `write it as JSON, which may take ${MAX_BYTES.json / MEGABYTE} MB`
      : 'make it smaller';
  return `the file is larger than the size limit of ${MAX_BYTES[format] / MEGABYTE} MB for ${format === 'data' ? 'a data file' : format.toUpperCase()}; ${remedy}`;
}
