import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { LocalModels } from '../../src/models/local';
import { OutputCache } from '../../src/models/output-cache';
import { ModelsUnavailable } from '../../src/models/types';
import { tempFolder } from '../support/bundle';
import { startServer } from '../support/server';
import { worldWith } from './support';

async function modelsAt(answer, options) {
  const hub = await startServer(answer);
  const world = worldWith({ HF_ENDPOINT: hub.url, AURORA_MONITOR_MODELS: tempFolder() });
  return { hub, models: new LocalModels(world, options) };
}

test('fetches nothing before a question, and tries only once', async () => {
  const { hub, models } = await modelsAt(() => ({ status: 404 }));
  expect([await models.embed([]), await models.infer([]), hub.requests]).toEqual([[], [], []]);
  await expect(models.embed(['A ferry.'])).rejects.toThrow(ModelsUnavailable);
  await expect(models.infer([['A ferry.', 'A boat.']])).rejects.toThrow('answered 404');
  expect(hub.requests).toHaveLength(1);
});

test('the time budget ends a download that hangs', async () => {
  const { models } = await modelsAt(() => undefined, { minutes: 0.001 });
  await expect(models.embed(['A ferry.'])).rejects.toThrow('Raise match.meaning_minutes');
});

test('downloads nothing onto a machine with too little memory', async ({ onTestFinished }) => {
  const limit = vi.spyOn(process, 'constrainedMemory').mockReturnValue(512_000_000);
  onTestFinished(() => limit.mockRestore());
  const { hub, models } = await modelsAt(() => ({ status: 404 }));
  await expect(models.embed(['A ferry.'])).rejects.toThrow('of memory, and there are 512 MB');
  expect(hub.requests).toEqual([]);
});

test('kept answers outlast a half-written line, and a damaged one is dropped', () => {
  const path = join(tempFolder(), 'kept/answers.txt');
  new OutputCache(path).add('one', Float32Array.of(1, 0.25));
  new OutputCache(path).add('two', Float32Array.of(0, 0));
  appendFileSync(path, '\nhalf AAA');
  new OutputCache(path).add('three', Float32Array.of(-3));
  writeFileSync(path, readFileSync(path, 'utf8').replace('two AA', 'two AB'));
  const results = new OutputCache(path);
  expect(['one', 'two', 'half', 'three'].map((key) => results.get(key))).toEqual([
    Float32Array.of(1, 0.25),
    undefined,
    undefined,
    Float32Array.of(-3),
  ]);
});
