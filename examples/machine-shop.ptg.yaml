# A shop has two mills and an order to deliver. The old mill is cheap but slow, and may scrap a batch.
# How much work should the dear one take, and is it worth hurrying to catch the van?
# The figures are illustrative.
name: Two mills and a delivery date
time-unit: h
cost-unit: euros
clocks: [t] # since the order came, never reset
constants:
  BATCHES: 4
  MILLS: # the time for one batch, and euros an hour
    - { time: 3h, rate: 30, worn: true }
    - { time: 2h, rate: 80, worn: false }
  FAULTS: 1 # the most batches of one order that are scrapped
  MATERIAL: 45 # euros to replace a scrapped batch
  VAN: 9h # when the daily van leaves, which costs nothing extra
  DUE: 12h # the last moment at which a courier is in time
  COURIER: 60 # euros
variables:
  waiting: { min: 0, max: BATCHES, initial: BATCHES } # batches not yet on a mill
  faults: { min: 0, max: FAULTS, initial: 0 }
ignore: [stuck] # a plan that misses the date ends there, and loses
target: order.shipped

components:
  mill:
    for: m in indices(MILLS)
    initial: idle
    locations:
      idle: { owner: controller }
      busy: { owner: controller, rate: MILLS(m).rate, duration: MILLS(m).time }
    transitions:
      - { name: load, from: idle, to: busy, guard: waiting > 0, update: waiting -= 1 }
      - { name: unload, from: busy, to: idle }
      # A tool may break at any moment, even on the last cut.
      - name: scrap the batch
        from: busy
        to: idle
        uncontrollable: true
        guard: MILLS(m).worn and faults < FAULTS
        update: [waiting += 1, faults += 1]
        cost: MATERIAL

  order:
    initial: open
    locations:
      open: { owner: controller, invariant: t <= DUE }
      packed: { owner: controller, urgent: true }
      shipped: {}
    transitions:
      - {
          name: pack,
          from: open,
          to: packed,
          guard: waiting == 0 and all(mill(m).idle for m in indices(MILLS)),
        }
      - { name: send by van, from: packed, to: shipped, guard: t <= VAN }
      - { name: send by courier, from: packed, to: shipped, cost: COURIER }
