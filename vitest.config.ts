import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/**/*.test.ts'],
    maxWorkers: '100%',
    // Many tests start the bundle several times, which a busy machine stretches.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
