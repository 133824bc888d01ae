# A car is plugged in at 18:00 and leaves at 06:00. The cheap hours are just enough to fill it, but the grid
# operator may cut the charger off. How much should it buy early, at a higher price, to be safe?
# The figures are illustrative.
name: Charging a car overnight
time-unit: h
cost-unit: euros
clocks: [x] # hours since 18:00, never reset
constants:
  PRICE: [0.40, 0.40, 0.25, 0.12, 0.12, 0.12] # euros a kWh, in each two-hour slot
  DEPARTURE: 2 * len(PRICE) # hours after 18:00
  SLOTS: 3 # slots of charging that the car needs: 42 kWh
  POWER: 7 # kW
  CUTS: 2 # the most slots that the operator cancels in a night
  RAPID: 0.65 # euros a kWh, at a public charger on the way
variables:
  slot: { min: 0, max: DEPARTURE, initial: 0 } # when the next or current slot begins, in hours since 18:00
  left: { min: 1, max: SLOTS, initial: SLOTS } # slots of charging still needed
  cuts: { min: 0, max: CUTS, initial: 0 }
initial: parked
locations:
  parked: { owner: controller, invariant: x <= slot }
  charging: { owner: controller, invariant: x <= slot + 2, rate: POWER * PRICE(slot / 2) }
  rapid-charger: { owner: controller, urgent: true }
  full: { target: true }
transitions:
  - { name: charge, from: parked, to: charging, guard: x == slot && slot < DEPARTURE }
  - name: skip the slot
    from: parked
    to: parked
    guard: x == slot && slot < DEPARTURE
    update: slot += 2
  - name: end the slot
    from: charging
    to: parked
    guard: x == slot + 2 && left > 1
    update: [slot += 2, left -= 1]

  # The operator cancels a whole slot as it begins, without notice.
  - name: cut off
    from: charging
    to: parked
    uncontrollable: true
    guard: x == slot && cuts < CUTS
    update: [slot += 2, cuts += 1]

  - { name: finish, from: charging, to: full, guard: x == slot + 2 && left == 1 }
  - { name: leave short, from: parked, to: rapid-charger, guard: x == DEPARTURE }
  - { name: top up, from: rapid-charger, to: full, cost: left * 2 * POWER * RAPID }
