import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { modelsFolder } from '../../../src/models/folder';
import { LocalModels } from '../../../src/models/local';
import { similarity } from '../../../src/models/types';
import { ROOT, tempFolder, writeFiles } from '../../support/bundle';
import { startForumScenario } from '../../support/forum-scenario';
import { EVIDENCE, march } from '../../support/scenario';
import { startServer } from '../../support/server';
import { PARAPHRASED } from '../scripted';
import { worldWith } from '../support';

vi.mock('../../../src/base/package-root', () => ({ packagePath: (path) => join(ROOT, path) }));

const FOLDER = modelsFolder({ env: process.env, cwd: process.cwd() });
const FERRY = 'The ferry leaves at noon.';

function openModels() {
  const models = new LocalModels(worldWith({ AURORA_MONITOR_MODELS: FOLDER }), { offline: true });
  onTestFinished(() => models.close());
  return models;
}

async function scenarioWith(folder) {
  const hub = await startServer(() => ({ status: 404 }));
  const env = { AURORA_MONITOR_MODELS: folder, HF_ENDPOINT: hub.url };
  return { hub, ...(await startForumScenario({ config: { match: { meaning: true } }, env })) };
}

test("gives PyTorch's probabilities, and the same answer in any batch", async () => {
  const models = openModels();
  const pairs = [
    [FERRY, 'A boat departs in the middle of the day.'],
    ['The ferry usually leaves at noon.', 'The ferry is often late.'],
    [`${FERRY} ${'Gulls follow it out of the harbour. '.repeat(20)}`.trim(), 'Some birds stay behind.'],
  ];
  const alone = await models.infer(pairs);
  // From transformers 5.17 on PyTorch 2.10, in 32 bits. The last pair is long enough for shared position rows.
  [
    [0.9973, 0.0002],
    [0.0007, 0.0068],
    [0.1835, 0.0027],
  ].forEach(([entails, contradicts], index) =>
    expect(alone[index]).toEqual({
      entails: expect.closeTo(entails, 3),
      contradicts: expect.closeTo(contradicts, 3),
    }),
  );
  const others = ['train', 'bus', 'plane'].map((word) => pairs[0].map((text) => text.replace('ferry', word)));
  expect((await models.infer([...others, pairs[0]])).at(-1)).toEqual(alone[0]);

  const [boat, tax, ferry] = await models.embed([pairs[0][1], 'Income tax is due in April.', FERRY]);
  expect(await models.embed([FERRY])).toEqual([ferry]);
  expect(similarity(ferry, boat)).toBeGreaterThan(similarity(ferry, tax) + 0.3);
});

test('a run posts a paraphrased contradiction, with both sentences', async () => {
  const { post, run, command, commentsOn, hub } = await scenarioWith(FOLDER);
  const byWords = await command(['explain', PARAPHRASED.contradiction, '--no-meaning']);
  expect(byWords.stdout).toContain('It draws no comment');

  const [contradiction, support] = [post(PARAPHRASED.contradiction), post(PARAPHRASED.support)];
  expect(await run(march(3))).toMatchObject({ code: 0, stderr: expect.not.stringContaining('warning') });
  const [{ body }] = commentsOn(contradiction);
  for (const part of [
    'May contradict',
    PARAPHRASED.contradiction,
    EVIDENCE[107].slice(0, -1),
    'cannot both be true',
  ])
    expect(body).toContain(part);
  expect(commentsOn(support)[0].body).toContain('Supports');
  expect((await command(['doctor'])).stdout).toMatch(/^ok +models: /m);
  expect(hub.requests).toEqual([]);
});

test("a run outlives the death of the models' process", async () => {
  const { post, run, told } = await scenarioWith(FOLDER);
  const plain = post(EVIDENCE[104]);
  const killChild = ({ pid }) => {
    const watch = setInterval(() => {
      const child = childOf(pid);
      if (child) process.kill(child, 'SIGKILL');
      if (child) clearInterval(watch);
    }, 20);
    onTestFinished(() => clearInterval(watch));
  };
  const { code, stderr } = await run(march(3), [], { onStart: killChild });
  expect([code, told(plain)]).toEqual([0, [1, 0]]);
  expect(stderr).toContain('Going on by words alone. The models stopped (');
});

function childOf(pid) {
  const lines = execFileSync('ps', ['-A', '-o', 'ppid=,pid='], { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => line.trim().split(/\s+/).map(Number)).find(([parent]) => parent === pid)?.[1];
}

test('a damaged file is never loaded, and doctor names it', async () => {
  const folder = tempFolder();
  for (const name of readdirSync(FOLDER).filter((each) => each !== 'Xenova'))
    symlinkSync(join(FOLDER, name), join(folder, name));
  cpSync(join(FOLDER, 'Xenova'), join(folder, 'Xenova'), { recursive: true });
  writeFiles(folder, { 'Xenova/all-MiniLM-L6-v2/onnx/model_quantized.onnx': Buffer.alloc(22_972_370) });
  const { post, run, command, told } = await scenarioWith(folder);
  const plain = post(EVIDENCE[104]);
  expect(await run(march(3))).toMatchObject({
    code: 0,
    stderr: expect.stringContaining('model_quantized.onnx is damaged'),
  });
  expect(told(plain)).toEqual([1, 0]);
  expect((await command(['doctor'])).stdout).toMatch(/^FAILED +models: .*model_quantized.onnx is damaged/m);
});
