checks:
  # One way of running the pump copes with any rain.
  - name: no overflow
    safe: true
    avoid: { where: level > DEPTH }

  # This holds however the pump is run.
  - name: never runs dry
    never: { location: pump.running, where: level == 0 }

  # The first check would be too easy if the rain could never catch the pump resting.
  - name: the pit can fill while the motor cools
    possible: { location: pump.cooling, where: level >= 3 }
