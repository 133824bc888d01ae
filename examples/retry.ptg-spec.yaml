# Costs are in dollars per 1,000 requests.
checks:
  # Avoiding every call that could end late makes one policy meet both the latency bound and the budget.
  - name: within budget, in 1.2 s
    avoid: { location: [primary, fallback], where: latency > 1.2s }
    cost: { at-most: 5.25 }

  - name: still in 1.2 s if the primary slows or the fallback's fee rises
    constants: { LONG: [600ms, 800ms], FALLBACK_FEE: [2.50, 4] }
    avoid: { location: [primary, fallback], where: latency > 1.2s }
    cost: { at-most: 5.75 }

  - name: in 1.2 s with the fallback down
    avoid: fallback
    time: { at-most: 1.2s }

  - name: cheaper for callers who can wait
    cost: { at-most: 4 }
