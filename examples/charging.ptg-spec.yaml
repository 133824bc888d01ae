# Times are counted from 18:00.
checks:
  - name: leaves home full, within budget
    avoid: rapid-charger
    cost: { at-most: 11 }

  - name: never dearer than charging it all at the peak price
    constants: { CUTS: [0, 1, 2, 3] }
    cost: { below: 16.80 }

  - name: home between 20:00 and 22:00
    from: { location: parked, where: slot == 4 && 2 < x <= 4 }
    cost: { at-most: 15 }

  # One strategy has to meet both bounds.
  - name: full by 04:00, for an early start
    cost: { at-most: 15 }
    time: { at-most: 10h }
