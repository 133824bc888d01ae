# Can a sump pump keep a pit from overflowing for ever, if its motor has to cool after every run?
# The figures are illustrative.
name: Sump pump
time-unit: min
constants:
  DEPTH: 4 # marks on the pit's gauge
  PRIMED: 2 # the level that covers the intake
  RISE: 5min # the least time from one mark to the next, in the heaviest rain
  RUN: 6min # the longest that it takes to empty the pit
  COOL: 10min # between runs
variables:
  level: { min: 0, max: DEPTH + 1, initial: 0 }
components:
  rain:
    clocks: [since]
    initial: falling
    locations:
      # It has no deadline, so it may also stop for good.
      falling: { owner: environment }
    transitions:
      - name: the water rises
        from: falling
        to: falling
        guard: since >= RISE and level <= DEPTH
        reset: since
        update: level += 1
  pump:
    initial: idle
    locations:
      idle: { owner: controller }
      running: { owner: environment, duration: 2min..RUN }
      cooling: { owner: environment, duration: COOL }
    transitions:
      - { name: start, from: idle, to: running, guard: level >= PRIMED }
      - { name: the pit is empty, from: running, to: cooling, update: level = 0 }
      - { name: the motor is cool, from: cooling, to: idle }
