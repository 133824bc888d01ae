/** A network as one flat game, by the manual's rules. The game has the form that finite-game.ts takes. */
import { stringify } from 'yaml';
import { LAST, type Network } from './random-network.js';

const OPPOSITE = { '<': '>=', '<=': '>', '>=': '<', '>': '<=' };

export function productOf({ hasShared, templates }: Network) {
  let clocks = Number(hasShared);
  const instances = templates.flatMap((template) =>
    Array.from({ length: template.copies }, (_, i) => ({
      ...template,
      i,
      stay: template.hasStay ? clocks++ : undefined,
    })),
  );
  const everyone = [...instances.keys()];
  const here = ({ at }, p) => instances[p].locations[at[p]];

  function invariantOf(state, p) {
    const { invariant, duration } = here(state, p);
    return [
      ...(invariant ? [{ clock: 0, ...invariant }] : []),
      ...(duration ? [{ clock: instances[p].stay, sign: '<=', constant: duration[1] }] : []),
    ];
  }

  function offers(state, p) {
    const [{ transitions, stay, i }, { owner, duration }] = [instances[p], here(state, p)];
    return transitions
      .filter(({ from, needs = state.n }) => from === state.at[p] && needs === state.n)
      .map((transition) => {
        const { from, to, guard, channel, receives, uncontrollable, resets } = transition;
        const player = uncontrollable ? 'environment' : owner;
        const isOwners = !receives && player === owner;
        return {
          ...transition,
          p,
          player,
          channel: channel?.replace('(i)', `(${i})`).replace('(n)', `(${state.n})`),
          guard: [
            ...(guard ? [{ ...guard, clock: guard.clock === 't' ? 0 : stay }] : []),
            ...(isOwners && duration ? [{ clock: stay, sign: '>=', constant: duration[0] }] : []),
          ],
          resets: [
            ...(resets ? [0] : []),
            ...(stay !== undefined && (isOwners || from !== to) ? [stay] : []),
          ],
        };
      });
  }

  /** Each way lists who takes part, the sender first, and what must hold of those who do not. */
  function waysOf(state, sender) {
    const alone = { parts: [sender], deaf: [] };
    if (!sender.channel) return [alone];
    const listeners = everyone
      .filter((q) => q !== sender.p)
      .map((q) => offers(state, q).filter(({ receives, channel }) => receives && channel === sender.channel));
    if (sender.channel !== 'all')
      return listeners.flat().map((other) => ({ parts: [sender, other], deaf: [] }));
    return listeners.reduce(
      (ways, own) =>
        ways.flatMap(({ parts, deaf }) => {
          const joined = own.map((other) => ({ parts: [...parts, other], deaf }));
          if (own.some(({ guard }) => guard.length === 0)) return joined;
          const unmet = own.map(({ guard: [only] }) => ({ ...only, sign: OPPOSITE[only.sign] }));
          return [...joined, { parts, deaf: [...deaf, ...unmet] }];
        }),
      [alone],
    );
  }

  function stepsOf(state) {
    const committed = everyone.filter((p) => here(state, p).haste === 'committed');
    return everyone
      .flatMap((p) => offers(state, p).flatMap((offer) => (offer.receives ? [] : waysOf(state, offer))))
      .filter(({ parts }) => committed.length === 0 || parts.some(({ p }) => committed.includes(p)))
      .map(({ parts, deaf }) => {
        const next = parts.reduce(
          ({ at, n }, { p, to, update }) => ({
            at: at.with(p, to),
            n: update === '1 - n' ? 1 - n : Number(update ?? n),
          }),
          state,
        );
        const resets = [...new Set(parts.flatMap((part) => part.resets))];
        // Invariants are upper bounds that 0 meets.
        const arrival = everyone
          .flatMap((p) => invariantOf(next, p))
          .filter(({ clock }) => !resets.includes(clock));
        return {
          next,
          resets,
          involved: parts.map(({ p }) => p),
          player: parts[0].player,
          guard: [...parts.flatMap(({ guard }) => guard), ...deaf, ...arrival],
          cost: parts.reduce((sum, { cost }) => sum + cost, 0),
        };
      });
  }

  /** The guards under which a component's location is the environment's and stops time. */
  function stopsOf(state, p) {
    if (here(state, p).owner !== 'environment') return [];
    if (here(state, p).haste) return [[]];
    return invariantOf(state, p).flatMap((bound) =>
      bound.sign === '<=' ? [[{ ...bound, sign: '>=' }]] : [],
    );
  }

  const states = new Map();
  const indexOf = ({ at, n }, isHandedOver = false) => {
    if (at[0] === LAST) return undefined;
    const key = `${at} ${n} ${isHandedOver}`;
    if (!states.has(key)) states.set(key, { at, n, isHandedOver, index: states.size });
    return states.get(key).index;
  };
  indexOf({ at: everyone.map(() => 0), n: 0 });
  const [locations, transitions] = [[], []];
  for (const state of states.values()) {
    const { isHandedOver, index: from } = state;
    locations.push({
      owner: isHandedOver ? 'environment' : 'controller',
      urgent: isHandedOver || everyone.some((p) => here(state, p).haste),
      rate: everyone.reduce((sum, p) => sum + here(state, p).rate, 0),
      invariant: everyone.flatMap((p) => invariantOf(state, p)),
    });
    for (const { next, involved, ...step } of stepsOf(state)) {
      if (!isHandedOver || step.player === 'environment')
        transitions.push({ ...step, from, to: indexOf(next) });
      if (isHandedOver || step.player === 'controller') continue;
      for (const stop of involved.flatMap((p) => stopsOf(state, p))) {
        const guard = [...stop, ...step.guard];
        transitions.push({
          from,
          to: indexOf(state, true),
          player: 'controller',
          guard,
          resets: [],
          cost: 0,
        });
      }
    }
  }
  return {
    clocks,
    locations: [...locations, { owner: 'controller', urgent: false, rate: 0, invariant: [] }],
    transitions: transitions.map(({ to = locations.length, ...rest }) => ({ ...rest, to })),
  };
}

/** For a product with one clock or none. */
export function productYaml({ locations, transitions }: ReturnType<typeof productOf>): string {
  const text = (bounds) =>
    ['true', ...bounds.map(({ sign, constant }) => `x ${sign} ${constant}`)].join(' && ');
  return stringify({
    initial: 's0',
    locations: Object.fromEntries(
      locations.map((location, index) => [
        `s${index}`,
        index === locations.length - 1
          ? { target: true }
          : { ...location, invariant: text(location.invariant) },
      ]),
    ),
    transitions: transitions.map(({ from, to, player, guard, resets, cost }) => ({
      from: `s${from}`,
      to: `s${to}`,
      guard: text(guard),
      reset: resets.length > 0,
      uncontrollable: player !== locations[from].owner,
      cost,
    })),
  });
}
