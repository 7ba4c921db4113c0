import { defineConfig } from 'vitest/config';

// The tests against a real llama-server, which `npm test` leaves out. scripts/install-llama.sh fills LLAMA_DIR.
export default defineConfig({
  test: { include: ['tests/models/llama/*.real.ts'], testTimeout: 900_000, hookTimeout: 300_000 },
});
