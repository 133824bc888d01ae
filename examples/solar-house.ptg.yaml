# Should a house fill its battery on the night tariff, or leave room for sunshine that may not come?
# A negative rate is income. The figures are illustrative.
#
# The sunny, cloudy and night phases follow appendix A of Brihaye, Geeraerts, Krishna, Manasa, Monmege and
# Trivedi, Adding Negative Prices to Priced Timed Games (CONCUR 2014). It describes them one at a time and
# without figures; this model joins them into a day of two-hour periods, with a battery of limited size.
name: A day in a solar house
time-unit: h
cost-unit: euros
clocks: [x] # hours into the period
constants:
  CAPACITY: 6 # kWh; the battery gains or loses 2 in a period
  CLOUDS: 2 # the most periods, of the four between 08:00 and 16:00, that cloud spoils
  EXPORT: 0.08 # euros a kWh sold
  # For each period from midnight: euros a kWh bought, W for the house, and W from the panels under a clear sky.
  PRICE: [0.15, 0.15, 0.15, 0.30, 0.30, 0.30, 0.30, 0.30, 0.45, 0.45, 0.45, 0.30]
  LOAD: [400, 400, 400, 400, 400, 400, 400, 400, 1200, 1200, 1200, 400]
  SUN: [0, 0, 0, 0, 1500, 3000, 3000, 1500, 0, 0, 0, 0]
variables:
  period: { min: 0, max: len(PRICE), initial: 0 }
  charge: { min: 0, max: CAPACITY, initial: 0 } # kWh at the end of the period
  clouds: { min: 0, max: CLOUDS, initial: 0 }
  net: { min: -5000, max: 5000, initial: 0 } # W through the meter
initial: plan
locations:
  plan: { owner: controller, urgent: true }
  sky: { owner: controller, urgent: true }
  # The meter runs the same way in each phase: a shortfall is bought at the period's tariff, and a surplus is sold.
  night: &metered
    owner: controller
    invariant: x <= 2
    rate: 'net / 1000 * (net < 0 ? EXPORT : PRICE(period))'
  sunny: *metered
  cloudy: *metered
  midnight: { target: true }
transitions:
  # The battery is set for a whole period, before the weather is known. Charging at 1,000 W draws 1,100.
  - name: set the battery
    for: flow in -1..1 # discharge, hold or charge
    from: plan
    to: sky
    guard: period < len(PRICE) && 0 <= charge + 2 * flow <= CAPACITY
    update: [charge += 2 * flow, 'net = LOAD(period) + flow * (flow > 0 ? 1100 : 1000)']
  - { name: end the day, from: plan, to: midnight, guard: period == len(PRICE) }

  - { name: dark, from: sky, to: night, guard: SUN(period) == 0 }
  - { name: daylight, from: sky, to: sunny, guard: SUN(period) > 0, update: net -= SUN(period) }
  # Cloud may come at any moment, and stops the panels for the rest of the period.
  - name: cloud over
    from: sunny
    to: cloudy
    uncontrollable: true
    guard: clouds < CLOUDS
    update: [clouds += 1, net += SUN(period)]

  - name: next period
    from: [night, sunny, cloudy]
    to: plan
    guard: x == 2
    update: [period += 1, net = 0]
    reset: [x]
