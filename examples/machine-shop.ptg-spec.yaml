checks:
  - name: always delivers on time
    constants: { FAULTS: [1, 2] }
    reachable: true

  - name: cheaper than using only the new mill
    cost: { below: 640 }

  - name: a rush order ships in six hours, for a price
    cost: { at-most: 720 }
    time: { at-most: 6h }
