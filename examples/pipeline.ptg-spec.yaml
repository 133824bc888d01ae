checks:
  - name: a nightly run is cheap
    cost: { at-most: 25 }

  # One strategy has to meet both bounds.
  - name: a pull request gets its answer in a quarter of an hour
    cost: { at-most: 32 }
    time: { at-most: 15min }

  - name: a hotfix can be rushed
    time: { at-most: 11m30s }
