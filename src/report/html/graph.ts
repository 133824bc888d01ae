/** The game by location, with a play marked on it. */
import { stepKey } from '../../game/network-step.js';
import type { Graph, GraphLocation, GraphTransition } from '../../results/drawing.js';
import type { ReportedPlay } from '../../results/play.js';
import { brief, shorten } from '../common/brief.js';
import { counted } from '../common/phrases.js';
import { describeEdges } from '../words/network.js';
import { textWidth } from './axis.js';
import { layOut, type Point, type Size } from './layout.js';
import { type Content, type Markup, markup } from './markup.js';
import { key, note } from './parts.js';

const LINE_HEIGHT = 14;
const LONGEST_LINE = 28;
const MOST_STEPS_NAMED = 4;
const ARROWHEAD = 8;
/** A wide graph shrinks this far to fit the page, and then scrolls. */
const LEAST_ZOOM = 0.75;

interface Line {
  readonly text: string;
  readonly kind: 'name' | 'soft' | 'steps';
}

function linesOf(name: string | undefined, details: readonly (string | false | null)[], steps = ''): Line[] {
  const lines: { text: string | false | null | undefined; kind: Line['kind'] }[] = [
    // In a network, each process gets a line.
    ...(name?.split(', ') ?? []).map((text) => ({ text, kind: 'name' as const })),
    ...details.map((text) => ({ text, kind: 'soft' as const })),
    { text: steps, kind: 'steps' },
  ];
  return lines.flatMap(({ text, kind }) => (text ? [{ text, kind }] : []));
}

function locationLines(location: GraphLocation): Line[] {
  const { name, owner, start, target, avoided, urgent, rate, invariant, hidden } = location;
  const roles = [start && 'start', target && 'target', avoided && 'avoided', urgent && 'urgent'];
  const waits = owner !== null && !target && !urgent;
  return linesOf(name, [
    roles.filter(Boolean).join(', '),
    owner === null && 'not reached',
    waits && (rate === null ? 'rate varies' : rate !== '0' && `rate ${brief(rate)}`),
    owner !== null && (invariant ?? 'invariant varies'),
    hidden > 0 && `+ ${counted(hidden, 'transition')}`,
  ]);
}

function transitionLines(transition: GraphTransition, steps: readonly number[]): Line[] {
  const { name, edges, channel, guard, cost, resets } = transition;
  const moves = edges?.map((edge) => describeEdges({ edges: [edge] })) ?? [];
  const effects = [
    cost === null ? 'cost varies' : cost !== '0' && `cost ${brief(cost)}`,
    resets.length > 0 && `reset ${resets.join(', ')}`,
  ];
  const numbers =
    steps.slice(0, MOST_STEPS_NAMED).join(', ') + (steps.length > MOST_STEPS_NAMED ? ', …' : '');
  return linesOf(
    edges ? channel : name,
    [...moves, guard ?? 'guard varies', effects.filter(Boolean).join(', ')],
    numbers && `${steps.length > 1 ? 'steps' : 'step'} ${numbers}`,
  );
}

function sizeOf(lines: readonly Line[], padding: number): Size {
  const widths = lines.map(({ text, kind }) =>
    textWidth(shorten(text, LONGEST_LINE), kind === 'soft' ? 11 : 13),
  );
  return {
    width: Math.max(8, ...widths) + 2 * padding,
    height: Math.max(1, lines.length) * LINE_HEIGHT + 1.5 * padding,
  };
}

/** The title shows on hover, with nothing cut. */
function label(lines: readonly Line[], { x, y }: Point, line: number): Markup {
  const top = y - ((lines.length - 1) * LINE_HEIGHT) / 2 + 4;
  return markup`<title>${[...lines.map(({ text }) => text), `line ${line}`].join('; ')}</title>${lines.map(
    ({ text, kind }, index) =>
      markup`<text class="${kind}" x="${x}" y="${top + index * LINE_HEIGHT}">${shorten(text, LONGEST_LINE)}</text>`,
  )}`;
}

/** A smooth curve through every point of the route, so through its label too, that ends in an arrowhead. */
function arrow(route: readonly Point[], isLoop: boolean): Markup {
  const [before, tip] = route.slice(-2);
  const length = Math.hypot(tip.x - before.x, tip.y - before.y) || 1;
  const [dx, dy] = [tip.x - before.x, tip.y - before.y].map((part) => (part * ARROWHEAD) / length);
  const [x, y] = [tip.x - dx, tip.y - dy];
  const points = route.with(-1, { x, y });
  const handle = (index: number, towards: Point): Markup => {
    const [from, at, to] = [points[index - 1], points[index], points[index + 1]];
    if (!from || !to) return markup`${(2 * at.x + towards.x) / 3} ${(2 * at.y + towards.y) / 3}`;
    return markup`${at.x} ${at.y + (towards.y - at.y) / 3}`;
  };
  const bends = points
    .slice(1)
    .map((to, index) => markup`C${handle(index, to)} ${handle(index + 1, points[index])} ${to.x} ${to.y}`);
  // A loop is too tight for that, and is only pulled towards its two bends.
  const curve = isLoop ? markup`C${points.slice(1).map((point) => markup` ${point.x} ${point.y}`)}` : bends;
  return markup`<path d="M${route[0].x} ${route[0].y}${curve}"/>
    <polygon points="${tip.x},${tip.y} ${x - dy / 2},${y + dx / 2} ${x + dy / 2},${y - dx / 2}"/>`;
}

/** Hides the arrow behind its label. */
function backdrop(lines: readonly Line[], { x, y }: Point): Content {
  const { width, height } = sizeOf(lines, 0);
  return (
    lines.length > 0 &&
    markup`<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}"/>`
  );
}

function box({ owner, target }: GraphLocation, { x, y }: Point, { width, height }: Size): Content {
  const radius = owner === 'environment' ? 0 : 13;
  return (target ? [0, 3.5] : [0]).map(
    (inset) =>
      markup`<rect x="${x - width / 2 + inset}" y="${y - height / 2 + inset}" width="${width - 2 * inset}"
        height="${height - 2 * inset}" rx="${Math.max(0, radius - inset)}"/>`,
  );
}

function graphKey(hasPlay: boolean): Markup {
  const shape = (owner: string, radius: number): Markup =>
    markup`<g class="location ${owner}"><rect x="1" y="1" width="24" height="12" rx="${radius}"/></g>`;
  const stroke = (kind: string): Markup => markup`<g class="transition ${kind}"><path d="M2 7H24"/></g>`;
  return key([
    [shape('controller', 6), "controller's location"],
    [shape('environment', 0), "environment's location"],
    [stroke('controller'), "controller's move"],
    [stroke('environment'), "environment's move"],
    hasPlay && [stroke('played'), 'the play'],
  ]);
}

export function drawGraph(graph: Graph, play?: ReportedPlay): Markup {
  const { locations, omittedLocations, omittedTransitions } = graph;
  const indexOf = new Map(locations.map(({ name }, index) => [name, index]));
  const steps = play?.steps ?? [];
  const visited = new Set([...steps, ...(play ? [play.last] : [])].map(({ location }) => location));
  const nodes = locations.map((location) => ({ location, lines: locationLines(location) }));
  const edges = graph.transitions.map((transition) => {
    const taken = steps.flatMap((step, index) =>
      step.location === transition.from && stepKey(step) === stepKey(transition) ? index + 1 : [],
    );
    return { transition, isPlayed: taken.length > 0, lines: transitionLines(transition, taken) };
  });
  const sizes = nodes.map(({ lines }) => sizeOf(lines, 11));
  const { width, height, boxes, arrows } = layOut(
    sizes,
    edges.map(({ transition: { from, to }, lines }) => ({
      from: indexOf.get(from) ?? 0,
      to: indexOf.get(to) ?? 0,
      ...sizeOf(lines, 2),
    })),
  );
  const omitted = `${counted(omittedLocations, 'location')} and ${counted(omittedTransitions, 'transition')}`;
  return markup`${graphKey(play !== undefined)}<div class="graph scroll" tabindex="0">
    <svg viewBox="0 0 ${width} ${height}" text-anchor="middle" role="img" aria-label="The locations and transitions of the game"
      style="min-width:${width * LEAST_ZOOM}px;max-width:${width}px">
    ${edges.map(
      ({ transition: { by, line, from, to }, isPlayed, lines }, index) =>
        markup`<g class="transition ${by}${isPlayed && ' played'}">${arrow(arrows[index].route, from === to)}
          ${backdrop(lines, arrows[index].label)}${label(lines, arrows[index].label, line)}</g>`,
    )}
    ${nodes.map(
      ({ location, lines }, index) =>
        markup`<g class="location ${location.owner}${location.avoided && ' avoided'}${visited.has(location.name) && ' played'}">
          ${box(location, boxes[index], sizes[index])}${label(lines, boxes[index], location.line)}</g>`,
    )}
    </svg></div>
    ${
      omittedLocations + omittedTransitions > 0 &&
      note(`This is the neighbourhood of the ${play ? 'play' : 'start'}. It leaves out ${omitted}.`)
    }`;
}
