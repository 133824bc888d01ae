# Should a training job run on spot or on-demand machines, and how often should it save a checkpoint?
# A checkpoint takes time, and an eviction loses everything since the last one.
# The figures are illustrative, for one GPU machine.
name: Batch job on spot machines
time-unit: h
cost-unit: dollars
constants:
  WORK: 6h # of computing
  SPOT: 1.50 # dollars an hour
  ON_DEMAND: 3.00 # dollars an hour
  SAVE: 15min # to write a checkpoint or the result
  EVICTIONS: 2 # the most that one job suffers
  REPLACE: 30min # the longest wait, unbilled, for another machine
  RELOAD: 0.40 # dollars to fetch the data again
variables:
  left: { min: 0, max: WORK, initial: WORK } # hours of work not yet saved
  evictions: { min: 0, max: EVICTIONS, initial: 0 }
initial: plan
locations:
  plan: { owner: controller, urgent: true }
  spot: { owner: controller, rate: SPOT, duration: '0..min(left, 3) + SAVE' }
  replacing: { owner: environment, duration: 0..REPLACE }
  on-demand: { owner: controller, rate: ON_DEMAND, duration: left + SAVE }
  done: { target: true }
transitions:
  - { name: use spot, from: plan, to: spot, guard: left > 0 }
  - { name: use on-demand, from: plan, to: on-demand, guard: left > 0 }
  - { name: deliver, from: plan, to: done, guard: left == 0 }

  # On spot, the job picks how much work to put at risk.
  - {
      name: save,
      for: hours in 1..3,
      from: spot,
      to: plan,
      guard: stay == hours + SAVE,
      update: left -= hours,
    }

  # The provider may strike at any moment, even as a checkpoint is about to be complete.
  - name: evict
    from: spot
    to: replacing
    uncontrollable: true
    guard: evictions < EVICTIONS
    update: evictions += 1
  - { name: restart, from: replacing, to: plan, cost: RELOAD }

  # An on-demand machine is never evicted, so it runs to the end and saves once.
  - { name: finish, from: on-demand, to: plan, update: left = 0 }
