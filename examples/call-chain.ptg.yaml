# A gateway calls a service, which queries a database. Both callers time out and try again, so their settings
# multiply. How long can a client wait for an answer or an error, and how many queries can one request cause?
name: Gateway, service and database
time-unit: ms
cost-unit: queries
data:
  values: call-chain.values.yaml
constants:
  TIMEOUT: values.gateway.timeout # named here, so that a check can try other values
  RETRIES: values.gateway.retries
  DB: values.orders.database
  WORK: 120ms # the most that the service computes before its first query
channels:
  request: {}
  reply: {}
  error: {}
  query: {}
  rows: {}
  abort: {}
  hang_up: { broadcast: true } # stops the service and the database, whatever they are doing
target: gateway.done

components:
  gateway:
    variables:
      retries: { min: 0, max: RETRIES, initial: 0 }
    initial: calling
    locations:
      calling: { owner: controller, urgent: true }
      waiting: { owner: controller, duration: TIMEOUT }
      failed: { owner: controller, urgent: true }
      pausing: { owner: controller, duration: values.gateway.backoff * 2 ** retries }
      done: {}
    transitions:
      - { from: calling, to: waiting, send: request }
      - { from: waiting, to: done, receive: reply }
      - { from: waiting, to: failed, receive: error }
      - { name: time out, from: waiting, to: failed, send: hang_up }
      - { name: give up, from: failed, to: done, guard: retries == RETRIES }
      - { from: failed, to: pausing, guard: retries < RETRIES }
      - { name: retry, from: pausing, to: calling, update: retries += 1 }

  service:
    variables:
      retries: { min: 0, max: DB.retries, initial: 0 }
    initial: idle
    locations:
      idle: {}
      working: { owner: environment, duration: 0..WORK }
      waiting: { owner: controller, duration: DB.timeout }
      pausing: { owner: controller, duration: DB.backoff }
      replying: { owner: controller, urgent: true }
      failing: { owner: controller, urgent: true }
    transitions:
      - { from: idle, to: working, receive: request, update: retries = 0 }
      - { from: working, to: waiting, send: query }
      - { from: waiting, to: replying, receive: rows }
      - { from: replying, to: idle, send: reply }
      - { name: time out, from: waiting, to: pausing, send: abort, guard: retries < DB.retries }
      - { name: retry, from: pausing, to: waiting, send: query, update: retries += 1 }
      - { name: give up, from: waiting, to: failing, send: abort, guard: retries == DB.retries }
      - { from: failing, to: idle, send: error }
      - { from: '*', to: idle, receive: hang_up }

  database:
    initial: idle
    locations:
      idle: {}
      running: { owner: environment } # no duration: it may answer at any time, or never
    transitions:
      - { from: idle, to: running, receive: query, cost: 1 }
      - { from: running, to: idle, send: rows }
      - { from: running, to: idle, receive: abort }
      - { from: running, to: idle, receive: hang_up }
