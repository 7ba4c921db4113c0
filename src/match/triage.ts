import { citesManual } from './echoes';
import { doubtAbout } from './mood';
import { passageOf } from './passage';
import type { Reading } from './reading';
import { sharedWords } from './shared-words';
import { disagreement } from './stance';
import { tokenize } from './text/tokens';
import { TRIAGE } from './tuning';
import type { TriageEntry } from './types';

/** What a post adds to the rest of the manual, best first. `taken` are the sentences that already draw a comment. */
export function triagePost(reading: Reading, taken: ReadonlySet<number>): TriageEntry[] {
  const { corpus, vocabulary } = reading.knowledge;
  const entries: TriageEntry[] = [];
  for (const sentence of reading.sentences) {
    if (taken.has(sentence.index) || sentence.terms.length < 4) continue;
    const [hit] = reading.hits(sentence);
    if (!hit || hit.similarity < TRIAGE.leastSimilarity) continue;
    const window = reading.window(sentence.index, sentence.index);
    if (doubtAbout(reading, sentence, sentence.tokens) || citesManual(reading, window)) continue;
    const { statement, home, terms } = hit.entry;
    const post = { text: reading.post.text, tokens: sentence.tokens };
    const conflict = disagreement(
      { text: statement.text, tokens: tokenize(statement.text, vocabulary) },
      post,
    );
    if (!conflict && hit.similarity > TRIAGE.repeats) continue;
    const passage = passageOf(reading, window, sentence.tokens);
    const { file, heading, line } = home.section;
    entries.push({
      ...passage,
      category: passage.laterVersion ? 'version change' : conflict ? 'correction' : 'expanded detail',
      section: { file, heading, line },
      score: Math.round(30 + 30 * hit.similarity + (conflict ? 15 : 0)),
      reasons: { ...sharedWords(post, (term) => terms.includes(term), corpus), bonuses: [], penalties: [] },
    });
  }
  return entries.sort((one, other) => other.score - one.score).slice(0, TRIAGE.perPost);
}
