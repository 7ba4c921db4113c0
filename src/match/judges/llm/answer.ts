// Checks a model's answer against its question. Nothing in an answer is trusted, since a post can steer it.
import { oneLine, shorten } from '../../../base/safe-text';
import type { Observation, Verdict } from '../judge';
import type { Entry } from './entries';
import type { Answer, Exchange } from './exchange';
import { findQuote } from './find-quote';
import { safeReplacement } from './replacement';

const LONGEST_REASON = 300;
const MOST_NEWS = 5;
/** A sure verdict is High and an unsure one is Low. News ranks with the better Low matches. */
const SCORES = { sure: 90, unsure: 50, officialNews: 58, otherNews: 45 };
const STANCES = { supports: 'supports', partly: 'unclear', contradicts: 'contradicts' } as const;

/** The parts of an answer that stand up. */
export interface CheckedAnswer {
  verdicts: Map<Entry, Verdict>;
  news: (Observation & { near: Entry | undefined })[];
  /** How many verdicts and news entries were malformed, or had an unknown id or a quote that the post lacks. */
  dropped: number;
}

export const isSure = ({ score }: Verdict): boolean => score === SCORES.sure;

/** A contradiction always wins, so that a post which says both things is never taken for support. */
const precedence = (verdict: Verdict): number =>
  4 * Number(verdict.stance === 'contradicts') +
  2 * Number(isSure(verdict)) +
  Number(verdict.stance === 'supports');

/** Keeps one verdict for each statement. Of two equal ones the later wins, as a post's later words do. */
export function addVerdict(verdicts: Map<Entry, Verdict>, entry: Entry, verdict: Verdict): void {
  const earlier = verdicts.get(entry);
  if (!earlier || precedence(verdict) >= precedence(earlier)) verdicts.set(entry, verdict);
}

export function checkAnswer(
  answer: Answer,
  { parsed, part, entriesById }: Exchange,
  model: string,
): CheckedAnswer {
  const text = parsed.textAt(part);
  const observe = (
    given: { quote: string; reason?: string | null | undefined },
    score: number,
  ): Observation | undefined => {
    const span = findQuote(text, given.quote);
    if (!span) return undefined;
    const quote = { start: part.start + span.start, end: part.start + span.end };
    const summary = shorten(oneLine(given.reason ?? ''), LONGEST_REASON) || 'It gave no reason.';
    return { judge: 'llm', model, quote, score, reasons: { summary } };
  };

  const checked: CheckedAnswer = { verdicts: new Map(), news: [], dropped: 0 };
  for (const given of answer.verdicts) {
    const entry = given && entriesById.get(given.id);
    const observation = entry && observe(given, given.sure ? SCORES.sure : SCORES.unsure);
    if (!observation) {
      checked.dropped++;
      continue;
    }
    const proposed = given.verdict === 'contradicts' ? given.replacement : undefined;
    addVerdict(checked.verdicts, entry, {
      ...observation,
      about: entry.about,
      stance: STANCES[given.verdict],
      partial: given.verdict === 'partly',
      replacement: proposed ? safeReplacement(entry.shown.text, proposed, entry.isCode) : undefined,
    });
  }
  for (const given of answer.news ?? []) {
    const near = given?.near ? entriesById.get(given.near) : undefined;
    const hasKnownId = near !== undefined || !given?.near;
    const observation =
      given && observe(given, parsed.post.official ? SCORES.officialNews : SCORES.otherNews);
    if (!observation || !hasKnownId) checked.dropped++;
    else if (checked.news.length < MOST_NEWS) checked.news.push({ ...observation, near });
  }
  return checked;
}
