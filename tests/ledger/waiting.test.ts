// All statements are invented.
import { expect, it } from 'vitest';
import { buildLedger } from '../../src/ledger/ledger';
import { waitingEntries } from '../../src/ledger/waiting';
import { manualFrom } from '../../src/manual/load';
import { manualSettings } from '../../src/manual/settings';
import { withBestTriage } from '../../src/run/outbox/section';
import { emptySourceState } from '../../src/state/format';

const OLD = 'A tug can tow barges through the inner docks at night.';
const NEW = OLD.replace('inner', 'outer');
// The first statement was a claim until it was cited.
const PAGE = `# Tugs\n\n${OLD}[^1]\n\nDocks leak. (unverified #7)\n\n[^1]: A source`;

const correction = (id, judge, confidence, category = 'correction') => ({
  id,
  judge,
  score: 50,
  excerpt: { quote: 'Tugs keep to the outer docks.', replacement: { from: OLD, to: NEW } },
  triage: {
    category,
    confidence,
    section: { file: 'a.md', heading: 'Tugs', line: 1 },
    statement: { text: OLD, line: 3 },
  },
});
const contradiction = (id, judge) => ({
  id,
  judge,
  score: 50,
  match: { claim: { text: 'Docks leak.', file: 'a.md' }, confidence: 'low', stance: 'contradicts' },
});
const FINDINGS = [
  correction('sure', 'llm', 'high'),
  correction('later', 'llm', 'high', 'version change'),
  contradiction('model', 'llm'),
  correction('unsure', 'llm', 'low'),
  correction('words', 'words'),
  contradiction('old', undefined),
];
const ids = (findings) => findings.map(({ id }) => id);

function waiting(day, page = PAGE) {
  const manual = manualFrom([['a.md', page]], manualSettings.parse({}));
  const findings = new Map(
    FINDINGS.map((each) => [each.id, { ...each, listed: 'url', listedOn: '2026-03-01' }]),
  );
  const ledger = buildLedger(manual, { findings, decisions: [], claims: [] });
  return ids(waitingEntries(ledger, { manual, now: new Date(day), lapseWeeks: 8 }));
}

it("only a model's firm conflicts outlast lapse_weeks and max_triage", () => {
  expect(waiting('2026-03-08')).toEqual(ids(FINDINGS));
  expect(waiting('2026-09-01')).toEqual(['sure', 'later', 'model']);
  const section = { ...emptySourceState('feed', '2026-03-01'), findings: FINDINGS };
  expect(ids(withBestTriage(section, 'week', 0, new Map()).findings)).toEqual(['sure', 'later', 'model']);
});

it("a model's correction stops waiting once a word of its statement is changed, or its version note is added", () => {
  expect(waiting('2026-09-01', PAGE.replace(OLD, NEW))).toEqual(['model']);
  expect(waiting('2026-09-01', PAGE.replace('[^1]\n', `[^1]\n\n> **v2+:** ${NEW}\n`))).toEqual([
    'sure',
    'model',
  ]);
});
