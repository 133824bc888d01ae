/** A play as a Mermaid flowchart: the locations that it visits and the transitions that it takes. */
import { stepKey } from '../../game/network-step.js';
import { exactValue } from '../../math/reported.js';
import type { ReportedPlay, TransitionShare } from '../../results/play.js';
import type { ExactNumber } from '../../results/report.js';
import { brief, briefLocation, briefName, signedNumber } from '../common/brief.js';
import { arrivalLabel, stuckLabel } from '../common/play.js';
import { describeEdges } from '../words/network.js';

const MOST_LOCATIONS = 12;
const MOST_TRANSITIONS = 20;

/**
 * Quotes alone do not protect a label: Mermaid reads HTML, Markdown and directives inside them, and takes any
 * line that holds `direction LR` for that statement. So all but words and numbers become entities. It looks for `$$`,
 * `fa:fa-` and `\n` after decoding those, so a word joiner breaks them up.
 */
function quote(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    line
      .replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ' ')
      .replace(/[$:\\]/g, '$&\u2060')
      .replace(
        /(?![.+/-]\d)[^\p{L}\p{N} ]|^ |(?<=direction) /giu,
        (character) => `#${character.codePointAt(0)};`,
      ),
  );
  return `"${escaped.join('<br>') || '#32;'}"`;
}

function paid(cost: ExactNumber): string[] {
  return cost === '0' ? [] : [`cost ${signedNumber(exactValue(cost))}`];
}

function locationLabel(play: ReportedPlay, name: string): string {
  const { byLocation, last, end, finalCost = '0' } = play;
  const waiting = byLocation.find(({ location, time }) => location === name && time !== '0');
  const arrival = arrivalLabel(play);
  const ending = {
    target: arrival ? [arrival] : paid(finalCost).map((cost) => `final ${cost}`),
    stuck: [stuckLabel(play, 'to be avoided')],
    loop: [play.shows === 'unsafe' ? 'stops time' : 'loops for ever'],
    truncated: ['not over yet'],
    idle: ['waits for ever'],
  }[end];
  return quote([
    ...briefLocation(name).split(', '),
    ...(waiting ? [`wait ${brief(waiting.time)}`, ...paid(waiting.cost)] : []),
    ...(name === last.location ? ending : []),
  ]);
}

function arrow({ steps }: ReportedPlay, share: TransitionShare): string {
  const { name, edges, from, count, cost } = share;
  const forced = steps.some(
    (step) => step.by === 'environment' && step.location === from && stepKey(step) === stepKey(share),
  );
  const label = edges ? describeEdges(share, briefName) : name && briefName(name);
  const words = [...(label ? [label] : []), ...(count > 1 ? [`${count} times`] : []), ...paid(cost)];
  return `${forced ? '-.->' : '-->'}${words.length > 0 ? `|${quote(words)}|` : ''}`;
}

/** Undefined for a play that takes no step, or is too large to take in at a glance. */
export function drawPlay(play: ReportedPlay): string | undefined {
  const { byTransition, last, end } = play;
  const names = [...new Set(byTransition.flatMap(({ from, to }) => [from, to]))];
  if (names.length === 0 || names.length > MOST_LOCATIONS || byTransition.length > MOST_TRANSITIONS) {
    return undefined;
  }
  const id = (name: string): string => `n${names.indexOf(name)}`;
  const nodes = names.map((name) => {
    const label = locationLabel(play, name);
    return end === 'target' && name === last.location ? `${id(name)}([${label}])` : `${id(name)}[${label}]`;
  });
  const edges = byTransition.map((share) => `${id(share.from)} ${arrow(play, share)} ${id(share.to)}`);
  return ['flowchart LR', 'start((start)) --> n0', ...nodes, ...edges].join('\n  ');
}
