import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

/** The year-long simulations, which `npm run test:long` runs and `npm test` leaves out. */
const LONG = ['tests/faults/simulation.test.ts', 'tests/faults/settling-year.test.ts'];

/** The files that replace a module. Each needs a process of its own, while the others share theirs to save imports. */
const MOCKING = readdirSync('tests', { recursive: true })
  .map((path) => `tests/${path.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(path, 'utf8').includes('vi.mock('));

// Many tests start the bundle several times, which a busy machine stretches.
const project = (options) => ({ test: { testTimeout: 120_000, hookTimeout: 120_000, ...options } });

export default defineConfig({
  test: {
    maxWorkers: '100%',
    globalSetup: 'tests/support/global-setup.ts',
    projects: [
      project({
        name: 'shared',
        include: ['tests/**/*.test.ts'],
        exclude: [...LONG, ...MOCKING],
        isolate: false,
      }),
      project({ name: 'isolated', include: MOCKING }),
      project({ name: 'long', include: LONG }),
    ],
  },
});
