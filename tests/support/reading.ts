import { createFetcher } from '../../src/http/fetcher';

/** A world whose waits are recorded, not waited. */
export function quietWorld(overrides = {}) {
  const logged = { info: [], warn: [], error: [] };
  const waits = [];
  return {
    env: {},
    cwd: '.',
    now: new Date('2026-03-08T08:00:00Z'),
    fetch: (url, init) => fetch(url, init),
    sleep: async (milliseconds) => void waits.push(milliseconds),
    log: Object.fromEntries(Object.keys(logged).map((level) => [level, (line) => logged[level].push(line)])),
    print: () => undefined,
    logged,
    waits,
    ...overrides,
  };
}

/** Reads a source run after run, keeping its cursor as the state would. Change `config` between runs at will. */
export function readerOf(type, config) {
  const open = (world) =>
    type.open(type.settings.parse({ type: 'any', ...config }), {
      name: 'test',
      world,
      http: createFetcher(world, { delay_ms: 0, retry_base_ms: 0, timeout_ms: reader.timeout }),
    });

  async function read(mode, now) {
    const world = quietWorld(now && { now: new Date(now) });
    const result = { items: [], scanned: 0, malformed: 0, unfinished: false, warnings: world.logged.warn };
    try {
      for await (const batch of open(world).read(reader.cursor, mode)) {
        result.items.push(...batch.items);
        result.scanned += batch.scanned ?? batch.items.length;
        result.malformed += batch.malformed ?? 0;
        result.unfinished = batch.unfinished ?? false;
        reader.cursor = type.cursor.parse(JSON.parse(JSON.stringify(batch.cursor)));
      }
    } catch (error) {
      result.error = error.message;
    }
    return { ...result, ids: result.items.map(({ id }) => id), texts: result.items.map(({ text }) => text) };
  }

  const reader = {
    config,
    cursor: undefined,
    timeout: 20_000,
    backfill: (now) => read('backfill', now),
    run: (now) => read('steady-state', now),
    check: () => open(quietWorld()).check(),
    sections: (now) => open(quietWorld(now && { now: new Date(now) })).digestSections(reader.cursor),
  };
  return reader;
}
