/**
 * The examples' worst cases, worked out from their stories by plain recursion, with no model file and no solver.
 * In each, the worst moment for the environment is evident, so only whole steps need trying.
 * Money is counted in whole units of 1/10,000, to keep it exact.
 */
export const UNIT = 10_000;

/** An eviction is worst just before a checkpoint is complete, with the longest wait after it. */
export function spotJob({ evictions = 2, onDemand = true, deadline = Infinity } = {}) {
  const best = (left, threats, quarters) => {
    if (quarters < 0) return Infinity;
    if (left === 0) return 0;
    const options = onDemand && 4 * left + 1 <= quarters ? [(4 * left + 1) * 7500] : [];
    for (let hours = 1; hours <= Math.min(left, 3); hours++) {
      const run = 4 * hours + 1;
      const saved = best(left - hours, threats, quarters - run);
      const evicted = threats > 0 ? 4000 + best(left, threats - 1, quarters - run - 2) : 0;
      options.push(run * 3750 + Math.max(saved, evicted));
    }
    return Math.min(...options);
  };
  return best(6, evictions, 4 * deadline);
}

/** Every call runs to its timeout, and is missed whenever the nines allow. */
export function retry({ deadline = Infinity } = {}) {
  const calls = [
    { ms: 200, fee: 10_000, rarity: 1 },
    { ms: 600, fee: 10_000, rarity: 2 },
    { ms: 300, fee: 25_000, rarity: 2 },
  ];
  const best = (nines, time) =>
    Math.min(
      ...calls
        .filter(({ ms }) => ms <= time)
        .map(
          ({ ms, fee, rarity }) =>
            fee + 5 * ms + (nines >= rarity ? 5 * 50 + best(nines - rarity, time - ms - 50) : 0),
        ),
    );
  return best(4, deadline);
}

/** A cloud is worst at the very start of a period. */
export function solarHouse({ capacity = 6, clouds = 2 } = {}) {
  const cents = [15, 15, 15, 30, 30, 30, 30, 30, 45, 45, 45, 30];
  const load = [400, 400, 400, 400, 400, 400, 400, 400, 1200, 1200, 1200, 400];
  const sun = [0, 0, 0, 0, 1500, 3000, 3000, 1500, 0, 0, 0, 0];
  const bill = (period, watts) => (watts * (watts < 0 ? 8 : cents[period])) / 5;
  const best = (period, stored, threats) => {
    if (period === 12) return 0;
    const settings = [
      [stored, 0],
      [stored + 2, 1100],
      [stored - 2, -1000],
    ].filter(([after]) => after >= 0 && after <= capacity);
    return Math.min(
      ...settings.map(([after, draw]) => {
        const need = load[period] + draw;
        const clear = bill(period, need - sun[period]) + best(period + 1, after, threats);
        if (threats === 0 || sun[period] === 0) return clear;
        return Math.max(clear, bill(period, need) + best(period + 1, after, threats - 1));
      }),
    );
  };
  return best(0, 0, clouds);
}

/** A slot delivers 14 kWh or nothing. */
export function charging({ cuts = 2, firstSlot = 0, deadline = Infinity } = {}) {
  const cents = [40, 40, 25, 12, 12, 12];
  const best = (slot, left, threats) => {
    if (2 * slot > deadline) return Infinity;
    if (left === 0 || slot === 6) return left * 1400 * 65;
    const served = 1400 * cents[slot] + best(slot + 1, left - 1, threats);
    const cut = threats > 0 ? best(slot + 1, left, threats - 1) : 0;
    return Math.min(best(slot + 1, left, threats), Math.max(served, cut));
  };
  return best(firstSlot, 3, cuts);
}

/** A batch is scrapped at its very end, if at all. `old` and `fresh` are the hours left on each mill, or idle. */
export function machineShop({ faults = 1, deadline = 12 } = {}) {
  const IDLE = -1;
  const best = (hour, waiting, old, fresh, threats) => {
    if (hour > deadline) return Infinity;
    if (fresh === 0) return best(hour, waiting, old, IDLE, threats);
    if (old === 0) {
      const scrapped = threats > 0 ? 45 + best(hour, waiting + 1, IDLE, fresh, threats - 1) : 0;
      return Math.max(scrapped, best(hour, waiting, IDLE, fresh, threats));
    }
    if (waiting === 0 && old === IDLE && fresh === IDLE) return hour <= 9 ? 0 : 60;
    return Math.min(
      best(hour + 1, waiting, Math.max(old - 1, IDLE), Math.max(fresh - 1, IDLE), threats),
      waiting > 0 && old === IDLE ? 3 * 30 + best(hour, waiting - 1, 3, fresh, threats) : Infinity,
      waiting > 0 && fresh === IDLE ? 2 * 80 + best(hour, waiting - 1, old, 2, threats) : Infinity,
    );
  };
  return UNIT * best(0, 4, IDLE, IDLE, faults);
}

/**
 * The database never answers. A try lasts longest if the service is slow to start, and has most queries if it is quick.
 * Times are in milliseconds.
 */
export function callChain({ timeout = 2300, retries = 2 } = {}) {
  const queryStarts = [0, 1, 2].map((earlier) => earlier * (800 + 100));
  const oneTry = Math.min(timeout, 120 + queryStarts[2] + 800);
  return {
    time: (retries + 1) * oneTry + 200 * (2 ** retries - 1),
    queries: (retries + 1) * queryStarts.filter((start) => start < timeout).length,
  };
}

/** Each job takes its longest, since a plan can wait out one that ends early. So only the split of the jobs matters. */
export function pipeline({ deadline = Infinity } = {}) {
  const splits = (a, b) => [0, a, b, a + b].map((small) => ({ small, large: (a + b - small) / 2 }));
  const plans = splits(6, 2).flatMap((first) => splits(8, 14).map((second) => [first, second]));
  const total = (plan, each) => plan.reduce((sum, stage) => sum + each(stage), 0);
  return Math.min(
    ...plans
      .filter((plan) => total(plan, ({ small, large }) => Math.max(small, large)) <= deadline)
      .map((plan) => total(plan, ({ small, large }) => 8000 * small + 24_000 * large)),
  );
}

/**
 * The longest cooling, in whole minutes, after which a pump that starts as soon as it may is never too late.
 * Each run takes its longest, and the rain may begin at any minute after the pit was emptied.
 */
export function pumpCooling({ depth = 4, rise = 5, run = 6 } = {}) {
  const overflows = (cool, begin) => {
    let [level, emptyAt] = [0, Infinity];
    for (let minute = 0; minute <= emptyAt; minute++) {
      if (minute >= begin && (minute - begin) % rise === 0) level++;
      if (level >= 2 && minute >= cool) emptyAt = Math.min(emptyAt, minute + run);
    }
    return level > depth;
  };
  const copes = (cool) => Array.from({ length: cool + 1 }).every((_, begin) => !overflows(cool, begin));
  let cool = 0;
  while (copes(cool + 1)) cool++;
  return cool;
}
