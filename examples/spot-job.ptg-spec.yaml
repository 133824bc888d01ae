# On-demand machines alone cost 18.75 dollars.
checks:
  - name: within budget
    cost: { at-most: 16 }

  - name: beats on-demand as prices and evictions vary
    constants: { SPOT: [1.20, 1.55], EVICTIONS: [2, 3] }
    cost: { below: 18.75 }

  - name: affordable with no on-demand quota
    avoid: on-demand
    cost: { at-most: 17 }

  - name: the second half is within budget, whatever came before
    from: { location: plan, where: left <= 3 && evictions >= 0 }
    cost: { at-most: 10 }

  # One strategy has to meet both bounds.
  - name: done overnight, and still cheaper than on-demand
    cost: { at-most: 17 }
    time: { at-most: 10h30m }

  # A check of its own, so the strategy that meets it may be dearer than the budget.
  - name: can finish in a working day
    time: { at-most: 8h }
