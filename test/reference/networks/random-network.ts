/** Seeded YAML networks, as plain data and as text. The target is the last location of the first instance. */
import { stringify } from 'yaml';
import { dice } from '../dice.js';
import { LARGEST_CONSTANT } from '../many-clocks/random-game.js';

export interface Features {
  environment: boolean;
  rates: boolean;
  /** No strict comparison, also where a broadcast is not received. */
  closed: boolean;
  clocks: number;
}

export const LAST = 2;

/** `t` is the shared clock and `n` the shared variable. `each` has two channels, and `all` is a broadcast. */
export function randomNetwork(features: Features, seed: number) {
  const { between, percent, pick } = dice(`yaml network ${JSON.stringify(features)} ${seed}`);
  const sometimes = (chance, make) => (percent(chance) ? make() : undefined);
  const hasShared = percent(40);
  let spare = features.clocks - Number(hasShared);
  const bound = (signs, least) => ({
    sign: pick(signs.filter((sign) => !features.closed || sign.endsWith('='))),
    constant: between(least, LARGEST_CONSTANT),
  });

  const template = (copies, isFirst) => {
    const hasStay = spare >= copies && percent(80);
    if (hasStay) spare -= copies;
    const clocks = [...(hasShared ? ['t'] : []), ...(hasStay ? ['stay'] : [])];
    const duration = (least = between(0, 1)) => [least, between(least, LARGEST_CONSTANT)];
    const location = (index) => ({
      owner: features.environment && percent(45) ? 'environment' : 'controller',
      rate: features.rates ? between(0, 2) : 0,
      haste: sometimes(index < LAST ? 25 : 0, () => pick(['urgent', 'committed'])),
      duration: hasStay && index < LAST && (index === 0 || percent(60)) ? duration() : undefined,
      invariant: sometimes(hasShared && index < LAST ? 40 : 0, () => bound(['<=', '<=', '<'], 1)),
    });
    const transition = (from, to) => {
      const channel = sometimes(45, () => pick(['one', 'all', 'all', 'each(0)', 'each(n)', 'each(i)']));
      const receives = channel !== undefined && percent(isFirst ? 30 : 65);
      const mayGuard = clocks.length > 0 && !(features.closed && receives && channel === 'all');
      return {
        from,
        to,
        channel: copies === 1 ? channel?.replace('(i)', '(1)') : channel,
        receives,
        uncontrollable: features.environment && !receives && percent(15),
        guard: sometimes(mayGuard ? 25 : 0, () => ({
          clock: pick(clocks),
          ...bound(['<', '<=', '>=', '>'], 0),
        })),
        needs: sometimes(15, () => between(0, 1)),
        update: sometimes(35, () => pick(['0', '1', '1 - n'])),
        resets: hasShared && percent(35),
        cost: between(0, 4),
      };
    };
    const extra = (from = between(0, 1)) =>
      transition(from, percent(70) ? between(from + 1, LAST) : between(0, from));
    return {
      copies,
      hasStay,
      locations: [0, 1, LAST].map(location),
      transitions: [
        transition(0, 1),
        transition(1, LAST),
        ...Array.from({ length: between(1, 3) }, () => extra()),
      ],
    };
  };
  const templates = pick([[1, 1], [1, 2], [2], [1, 1, 1]]).map((copies, index) =>
    template(copies, index === 0),
  );
  return { hasShared, templates };
}

export type Network = ReturnType<typeof randomNetwork>;

export function networkYaml({ hasShared, templates }: Network): string {
  const text = ({ clock = 't', sign, constant }) => `${clock} ${sign} ${constant}`;
  const components = templates.map(({ copies, locations, transitions }) => ({
    for: copies > 1 ? 'i in 0..1' : undefined,
    initial: 'l0',
    locations: Object.fromEntries(
      locations.map(({ owner, rate, haste, duration, invariant }, index) => [
        `l${index}`,
        {
          owner,
          rate,
          ...(haste && { [haste]: true }),
          duration: duration?.join('..'),
          invariant: invariant && text(invariant),
        },
      ]),
    ),
    transitions: transitions.map(
      ({ from, to, channel, receives, guard, needs, update, resets, ...rest }) => ({
        from: `l${from}`,
        to: `l${to}`,
        [receives ? 'receive' : 'send']: channel,
        guard: [guard ? text(guard) : 'true', needs === undefined ? 'true' : `n == ${needs}`].join(' && '),
        update: update && `n = ${update}`,
        reset: resets ? ['t'] : undefined,
        ...rest,
      }),
    ),
  }));
  return stringify({
    clocks: hasShared ? ['t'] : undefined,
    variables: { n: { min: 0, max: 1, initial: 0 } },
    channels: { one: {}, all: { broadcast: true }, each: { size: 2 } },
    components: Object.fromEntries(components.map((each, index) => [`p${index}`, each])),
    target: `p0${templates[0].copies > 1 ? '(0)' : ''}.l${LAST}`,
  });
}
