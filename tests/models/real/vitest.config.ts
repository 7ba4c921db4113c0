import { defineConfig } from 'vitest/config';

// The tests with the real models, which `npm test` leaves out. They run one at a time, for the memory's sake.
export default defineConfig({
  test: { include: ['tests/models/real/*.real.ts'], maxWorkers: 1, testTimeout: 600_000 },
});
