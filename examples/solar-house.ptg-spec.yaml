checks:
  - name: daily bill
    cost: { at-most: 2.6 }

  - name: daily bill on an overcast day
    constants: { CLOUDS: 4 }
    cost: { at-most: 3.5 }

  # `value` bounds the best that any strategy can do, so this shows that the battery is worth having.
  - name: dearer without a battery
    constants: { CAPACITY: 0 }
    value: { above: 3.5 }

  - name: the evening is cheap with 4 kWh or more in store
    from: { location: plan, where: period == 8 && charge >= 4 }
    cost: { at-most: 1.75 }
