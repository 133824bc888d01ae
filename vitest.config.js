import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Or each source map that the inlined package lacks gets a warning.
  logLevel: 'error',
  test: {
    include: ['test/**/*.test.ts'],
    maxWorkers: '100%',
    // Loading src/ anew for every file would take longer than most tests do. So no test may use `vi.mock`.
    isolate: false,
    // Only to end a test that hangs.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // It imports JSON in a way that Node alone refuses.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
