# A pipeline's jobs run in stages, on a small runner and a large one. The large one is twice as fast and three times
# as dear. Which job should go where, when nobody knows beforehand how long each will take?
name: A pipeline on two runners
time-unit: min
cost-unit: cents
data:
  jobs: pipeline.csv # each job's stage, and its shortest and longest run on the small runner
constants:
  RUNNERS:
    - { speed: 1, price: 0.8 } # cents a minute
    - { speed: 2, price: 2.4 }
variables:
  state: { size: len(jobs), values: [todo, running, done], initial: todo }
target: all(state(j) == done for j in indices(jobs))

components:
  runner:
    for: r in indices(RUNNERS)
    variables:
      job: { min: 0, max: len(jobs) - 1, initial: 0 }
    initial: idle
    locations:
      idle: { owner: controller }
      busy:
        owner: environment
        rate: RUNNERS(r).price
        duration: jobs(job).least / RUNNERS(r).speed .. jobs(job).most / RUNNERS(r).speed
    transitions:
      - name: start
        for: j in indices(jobs)
        from: idle
        to: busy
        guard: state(j) == todo and all(state(k) == done or jobs(k).stage >= jobs(j).stage for k in indices(jobs))
        update: [job = j, state(j) = running]
      - { name: finish, from: busy, to: idle, update: [state(job) = done, job = 0] }
