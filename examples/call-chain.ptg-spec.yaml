checks:
  - name: answers before the client gives up
    time: { at-most: 8s }

  - name: no retry storm
    cost: { at-most: 9 }

  # With a long timeout, the service gives up before the gateway does.
  - name: a slow route needs no more than 10 s
    constants: { TIMEOUT: 30s }
    time: { at-most: 10s }
