import { test } from 'vitest';
import { modelsFolder } from '../../../src/models/folder';
import { expectSafeCitations } from '../../ledger/backfill';

test.skipIf(!process.env.SHARED_DIR)(
  'with the models too, no superseded citation is ready and most whole ones are',
  () =>
    expectSafeCitations('meaning', {
      AURORA_MONITOR_MODELS: modelsFolder({ env: process.env, cwd: process.cwd() }),
      AURORA_MONITOR_MODEL_RESULTS: process.env.AURORA_MONITOR_MODEL_RESULTS ?? '',
    }),
  3_000_000,
);
