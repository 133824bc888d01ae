/** A check's play, told briefly: its route, how it ends, and where the cost or the time went. */
import { stepKey } from '../../game/network-step.js';
import { Rational } from '../../math/rational.js';
import { exactValue } from '../../math/reported.js';
import type {
  LocationShare,
  ReportedConfiguration,
  ReportedPlay,
  TransitionShare,
} from '../../results/play.js';
import type { CheckResult, Measure } from '../../results/report.js';
import { groupBy } from '../../util/collections.js';
import { describeEdges, describeLines, describeUnforced } from '../words/network.js';
import { suffixed, unitSuffix } from '../words/phrases.js';
import { brief, briefLocation, briefName, briefNumber, signedNumber } from './brief.js';
import { assignments, counted } from './phrases.js';
import { beforeWait, describeRoute } from './play-route.js';

const MOST_SHARES_LISTED = 5;
const LONGEST_EXAMPLE = 240;

/** Unescaped, like all wording that the formats share. */
export interface PlayFact {
  readonly label: string;
  readonly text: string;
}

interface Share {
  readonly amount: Rational;
  readonly source: string;
}

/** The variables, then the clocks. */
export function readings({ variables, clocks }: ReportedConfiguration): string[] {
  const times = Object.entries(clocks).map(([name, reading]) => `${name} = ${brief(reading)}`);
  return [...assignments(variables), ...times];
}

export function describeConfiguration(configuration: ReportedConfiguration): string {
  return [briefLocation(configuration.location), ...readings(configuration)].join(', ');
}

/** How a `stuck` play ends, in a few words. `ifAvoided` is for one that entered an avoided state. */
export function stuckLabel({ avoided, unforced, shows }: ReportedPlay, ifAvoided: string): string {
  if (avoided) return ifAvoided;
  if (shows === 'run') return 'nothing more happens';
  return unforced ? 'the environment need not move' : 'stuck';
}

/** The same for a play that ends at a condition which is no target. */
export function arrivalLabel({ shows }: ReportedPlay): string | undefined {
  if (shows === 'forbidden') return 'this must never happen';
  return shows && 'the condition holds';
}

function describeLoop({ steps, loopFrom = 0, arrivals = [], shows }: ReportedPlay, place: string): string {
  const instant = steps.slice(loopFrom).every(({ delay }) => delay === '0');
  const lap = `keeps coming back to ${place}${instant ? ' in no time' : ''}`;
  if (!shows) return `never reaches a target${arrivals.length > 0 ? ' again' : ''}, and ${lap}`;
  return `${instant || shows === 'unsafe' ? 'stops time' : 'goes on for ever'}: it ${lap}`;
}

function describeEnd(play: ReportedPlay, totals: readonly string[], perTime: string): string {
  const { end, last, avoided, unforced, steps, shows, arrivals = [] } = play;
  const place = `${describeConfiguration(last)} (line ${last.line})`;
  const time = `time ${brief(play.time)}${perTime}`;
  switch (end) {
    case 'target': {
      if (shows)
        return `reaches ${place} at ${time}${shows === 'forbidden' ? ', which must never happen' : ''}`;
      const earlier =
        arrivals.length > 1 ? `, after ${counted(arrivals.length - 1, 'earlier visit')} to a target` : '';
      return `reaches ${briefLocation(last.location)}${totals.length > 0 ? ` with ${totals.join(', ')}` : ''}${earlier}`;
    }
    case 'stuck':
      if (shows === 'run')
        return avoided
          ? `enters ${place}, which breaks the condition`
          : `ends in ${place}, where nothing more happens`;
      if (unforced) return `stays in ${place}: ${describeUnforced(unforced, briefName)}`;
      return avoided
        ? `enters ${place}, which the check avoids`
        : `stuck in ${place}, where no wait leads to a transition that its owner may take`;
    case 'loop':
      return describeLoop(play, place);
    case 'idle':
      return `waits for ever in ${place}`;
    case 'truncated': {
      const cost = shows ? '' : `cost ${brief(steps.at(-1)?.total ?? '0')} and `;
      return `not over after ${counted(steps.length, 'step')}, with ${cost}${time} so far`;
    }
  }
}

function describeTransition(share: TransitionShare): string {
  const { name, from, to, edges } = share;
  if (edges) return describeEdges(share, briefName);
  return name ? briefName(name) : `${briefName(from)} → ${briefName(to)}`;
}

/** In a network, the same edges count together wherever the other processes were. */
function transitionShare(uses: readonly TransitionShare[]): Share {
  const count = uses.reduce((sum, use) => sum + use.count, 0);
  return {
    amount: uses.map(({ cost }) => exactValue(cost)).reduce((a, b) => a.add(b)),
    source: `${describeTransition(uses[0])}${count > 1 ? ` × ${count}` : ''} (${describeLines(uses[0])})`,
  };
}

const describeLocation = (share: LocationShare): string =>
  `${briefLocation(share.location)} (${describeLines(share)})`;

function costShares(
  { byLocation, byTransition, finalCost = '0', last }: ReportedPlay,
  perTime: string,
): Share[] {
  return [
    ...byLocation.map((share) => ({
      amount: exactValue(share.cost),
      source: `waiting ${brief(share.time)}${perTime} in ${describeLocation(share)}`,
    })),
    ...groupBy(
      byTransition,
      (share) => `${share.edges ? '' : `${share.from} ${share.name}`} ${stepKey(share)}`,
    ).map(transitionShare),
    {
      amount: exactValue(finalCost),
      source: `ending in ${briefLocation(last.location)} (line ${last.line})`,
    },
  ];
}

function timeShares({ byLocation }: ReportedPlay): Share[] {
  return byLocation.map((share) => ({ amount: exactValue(share.time), source: describeLocation(share) }));
}

/** The largest come first, and the rest are summed, so that the list still adds up. */
function listShares(shares: readonly Share[], phrase: (share: Share) => string): string {
  const ranked = shares
    .filter(({ amount }) => amount.sign !== 0)
    .sort((a, b) => b.amount.abs().compare(a.amount.abs()));
  const rest = ranked.length > MOST_SHARES_LISTED + 1 ? ranked.splice(MOST_SHARES_LISTED) : [];
  if (rest.length > 0) {
    const amount = rest.map((share) => share.amount).reduce((a, b) => a.add(b));
    ranked.push({ amount, source: `${rest.length} others` });
  }
  return ranked.map(phrase).join('; ');
}

const startOf = (play: ReportedPlay): ReportedConfiguration => play.steps.at(0) ?? beforeWait(play);

/** The play of a check that passed because something can happen, in one line. */
export function describeExample({ verdict, play, units }: CheckResult): string | undefined {
  if (verdict !== 'pass' || !play?.shows) return undefined;
  const noted = { cost: false, time: false, perTime: unitSuffix(units, 'time') };
  const route = describeRoute(play, noted, LONGEST_EXAMPLE);
  return play.end === 'idle' ? `${route}, then wait for ever` : route;
}

/** It speaks only of the quantities that the check bounds. */
export function playFacts({ play, measures, units }: CheckResult): PlayFact[] {
  if (!play) return [];
  const [perCost, perTime] = [unitSuffix(units, 'cost'), unitSuffix(units, 'time')];
  const bounds = (...quantities: Measure['quantity'][]): boolean =>
    measures.some(({ quantity }) => quantities.includes(quantity));
  // A play that never arrives fails whatever it has paid on the way.
  const addsUp = !play.shows && (play.end === 'target' || play.end === 'truncated');
  const [cost, time] = [
    addsUp && bounds('cost', 'value', 'regression', 'recurrent'),
    addsUp && bounds('time'),
  ];
  const totals = [
    cost && `cost ${suffixed(brief(play.cost), perCost)}`,
    time && `time ${brief(play.time)}${perTime}`,
    bounds('steps') && counted(play.steps.length, 'step'),
  ].filter((total) => total !== false);
  const start = describeConfiguration(startOf(play));
  const costs = cost ? costShares(play, perTime) : [];
  const times = time ? timeShares(play) : [];
  return [
    { label: 'play', text: `from ${start}: ${describeRoute(play, { cost, time: cost && time, perTime })}` },
    { label: 'outcome', text: describeEnd(play, totals, perTime) },
    {
      label: 'cost',
      text: listShares(costs, ({ amount, source }) => `${signedNumber(amount)}${perCost} for ${source}`),
    },
    {
      label: 'time',
      text: listShares(times, ({ amount, source }) => `${briefNumber(amount)}${perTime} in ${source}`),
    },
  ].filter(({ text }) => text !== '');
}
