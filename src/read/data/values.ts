/** The single values of a data file. They are never expressions: a configuration file is not ours to interpret. */
import { quoted } from '../../diagnostics/diagnostic.js';
import { ExpressionError } from '../../diagnostics/fault.js';
import type { Value } from '../../game/valuation.js';
import type { TimeUnit } from '../../results/report.js';
import { readBoolean } from '../document/document.js';
import { durationAt, inTimeUnit } from '../expression/durations.js';
import { readNumber } from '../expression/parser.js';
import { orFault } from '../expression/terms.js';

const NUMBER = /^([-+−]?)((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:\/([1-9]\d*))?$/i;
const UNDERSCORES = /^[-+]?[1-9]\d{0,2}(?:_\d{3})+(?:\.\d+)?$/;
/** As Kubernetes writes them. */
const MILLICORES = /^\d+m$/;

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/^(?:~|null)?$/i, 'has no value; give it one'],
  [/^[-+]?[\d.,]+ ?%$/, 'is a percentage; write it as a fraction, as in 0.05'],
  [/^[-+]?(?:\p{Sc} ?[-\d.,]+|[\d.,]+ ?\p{Sc})$/u, 'has a currency sign; write the plain number'],
  [/^[-+]?\d[\d.]*,[\d.,]+$/, 'has a comma; write decimals with a point (0.5) and thousands plainly (1000)'],
  [/^\d+:\d\d(?::\d\d)?$/, 'could be hours and minutes, or minutes and seconds; write it as in 1h30m or 90s'],
  [
    /^[-+]?[\d.]+ ?\p{L}+$/u,
    'has a unit that is not read; write a plain number, or a length of time in ms, s, min, h or d',
  ],
];

/** Text that is no number, length of time or boolean comes back as it is, unless it was likely meant as one. */
export function dataValue(written: string, name: string, timeUnit: TimeUnit | undefined): Value {
  const text = written.trim();
  const [, sign, digits, divisor = '1'] =
    NUMBER.exec(UNDERSCORES.test(text) ? text.replaceAll('_', '') : text) ?? [];
  if (digits) {
    const amount = readNumber(digits, 0).div(readNumber(divisor, 0));
    return sign === '' || sign === '+' ? amount : amount.neg();
  }
  if (MILLICORES.test(text) && /cpu\W*$/i.test(name)) {
    const message = `${name} is ${quoted(text)}, which here means thousandths of a core, not minutes; write it as a plain number, as in 0.5`;
    throw new ExpressionError('bad-data', 0, message);
  }
  const duration = durationAt(text, 0);
  if (duration?.end === text.length) return inTimeUnit(duration.seconds, timeUnit, text, 0);
  const [, cause] = CAUSES.find(([pattern]) => text.length < 100 && pattern.test(text)) ?? [];
  if (cause === undefined) return readBoolean(text) ?? text;
  throw new ExpressionError('bad-data', 0, `${name}${text && ` is ${quoted(text)}, which`} ${cause}`);
}

/** The same for texts that a model cannot tell apart. Undefined for text that is no number, length of time or boolean. */
export function meaningOf(text: string): string | undefined {
  const meanings = (['s', 'ms'] as const).map((unit) =>
    orFault<Value>(
      () => dataValue(text, '', unit),
      () => '',
    ),
  );
  return typeof meanings[0] === 'string' ? undefined : meanings.join();
}
