// Each folder in samples/ is what one format version stored, from invented fixtures. Never regenerate one.
// Its run died before its last commit, so only the markers tell what of its outbox is already posted.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SOURCE_TYPES } from '../../src/sources/registry';
import { parseEvidence, parseState } from '../../src/state/codec';
import { jsonLines } from '../support/bundle';
import { STATE_PATH } from '../support/github';
import { startRecordedRuns } from './recorded-run';

const SAMPLES = join(import.meta.dirname, 'samples');
const EVIDENCE = 'aurora-monitor/evidence';
const EVIDENCE_PATH = `${EVIDENCE}/2026.jsonl`;

describe.each(readdirSync(SAMPLES))('what %s stored', (version) => {
  const read = (name) => readFileSync(join(SAMPLES, version, name), 'utf8');
  const evidence = Object.fromEntries(
    readdirSync(join(SAMPLES, version)).flatMap((name) =>
      name.endsWith('.jsonl') ? [[`${EVIDENCE}/${name}`, read(name)]] : [],
    ),
  );
  const state = JSON.parse(read('state.json'));

  test('opens whole', () => {
    expect(parseState(STATE_PATH, read('state.json'))).toEqual(state);
    for (const [path, text] of Object.entries(evidence))
      expect(parseEvidence(path, text)).toEqual(jsonLines(text));
    for (const { type, cursor } of Object.values(state.sources))
      expect(SOURCE_TYPES[type].cursor.parse(cursor)).toEqual(cursor);
  });

  test('is gone on from with nothing posted again', async () => {
    const { github, run } = await startRecordedRuns();
    Object.assign(github, JSON.parse(read('posted.json')));
    github.push({ [STATE_PATH]: read('state.json'), ...evidence });
    expect(await run()).toMatchObject({ ok: true, scanned: 0 });
    expect(github).toMatchObject(JSON.parse(read('posted.json')));

    const outboxOf = ({ sources }) =>
      Object.values(sources).flatMap(({ findings }) => findings.map(({ id }) => id));
    expect(outboxOf(state).length).toBeGreaterThan(4);
    expect(outboxOf(github.state())).toEqual([]);
    expect(github.file(EVIDENCE_PATH).startsWith(read('2026.jsonl'))).toBe(true);
    expect(jsonLines(github.file(EVIDENCE_PATH)).map(({ id }) => id)).toEqual(
      expect.arrayContaining(outboxOf(state)),
    );
  });
});
