# How long should a client wait for a slow service, and when should it pay for the fallback instead?
# A short timeout saves time and wastes calls; the fallback is quick and dear.
# The figures are illustrative.
#
# Bad luck is rationed in "nines". Missing a timeout set at the 90th percentile is a 1 in 10 event and spends
# one; missing one at the 99th spends two. With four, the policy must survive any run of independent misses
# as rare as 1 in 10,000.
name: Retry, timeout and fallback
time-unit: ms
cost-unit: dollars # per 1,000 requests
constants:
  NINES: 4
  SHORT: 200ms # the primary's 90th percentile
  LONG: 600ms # the primary's 99th percentile
  FALLBACK: 300ms # the fallback's 99th percentile
  BACKOFF: 50ms # between calls
  PRIMARY_FEE: 1.00 # for each call, answered or not
  FALLBACK_FEE: 2.50
  HOLD: 0.0005 # for each ms that the request ties up a worker
variables:
  nines: { min: 0, max: NINES, initial: NINES } # bad luck still to come
  timeout: { min: 0, max: LONG, initial: 0 } # ms, of the call to the primary
  # The request's age, in ms, if the current call runs to its timeout. A spec bounds the latency through this.
  latency: { min: 0, max: (NINES + 1) * (LONG + FALLBACK + BACKOFF), initial: 0 }
initial: choose
locations:
  choose: { owner: controller, urgent: true }
  primary: { owner: environment, rate: HOLD, duration: 0..timeout }
  fallback: { owner: environment, rate: HOLD, duration: 0..FALLBACK }
  pause: { owner: controller, rate: HOLD, duration: BACKOFF }
  answered: { target: true }
transitions:
  - name: call with the short timeout
    from: choose
    to: primary
    cost: PRIMARY_FEE
    update: [timeout = SHORT, latency += SHORT]
  - name: call with the long timeout
    from: choose
    to: primary
    cost: PRIMARY_FEE
    update: [timeout = LONG, latency += LONG]
  - { name: call the fallback, from: choose, to: fallback, cost: FALLBACK_FEE, update: latency += FALLBACK }

  - { name: primary answers, from: primary, to: answered }
  - name: primary times out
    from: primary
    to: pause
    guard: 'stay == timeout && nines >= (timeout == LONG ? 2 : 1)'
    update: ['nines -= timeout == LONG ? 2 : 1', timeout = 0]

  - { name: fallback answers, from: fallback, to: answered }
  - {
      name: fallback times out,
      from: fallback,
      to: pause,
      guard: stay == FALLBACK && nines >= 2,
      update: nines -= 2,
    }

  - { name: retry, from: pause, to: choose, update: latency += BACKOFF }
