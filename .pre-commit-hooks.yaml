- id: ptg-check
  name: ptg check
  description: Check the cost and reachability bounds of priced timed games.
  language: node
  entry: ptg check
  # A data file can have any name.
  always_run: true
  # A changed model can break a spec that did not change, and a model without a spec is no reason to stop.
  pass_filenames: false
