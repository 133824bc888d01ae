# The values of a Helm chart. The model reads the timeouts, retries and backoffs, and passes over the rest.
image:
  repository: registry.example.com/shop/orders
  tag: '{{ .Chart.AppVersion }}'

gateway:
  replicas: 3
  timeout: 2300ms # for each try
  retries: 2
  backoff: 200ms # doubles with each retry

orders:
  replicas: 6
  resources:
    limits: { cpu: 500m, memory: 256Mi }
  database:
    host: orders-db
    timeout: 800ms
    retries: 2
    backoff: 100ms
