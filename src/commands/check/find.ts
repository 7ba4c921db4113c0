// Judges release notes against every statement of the manual, and keeps what no later release overrules.
import { groupBy } from '../../base/lists';
import { memoize, once } from '../../base/once';
import type { Stance } from '../../ledger/types';
import type { Manual } from '../../manual/types';
import { findOverruled } from '../../match/judges/llm/overruled';
import { findStaleStatements } from '../../match/judges/words/stale';
import { createMatcher } from '../../match/matcher';
import { ParsedPost } from '../../match/retrieve/parsed-post';
import { THRESHOLDS } from '../../match/tuning';
import type { PostResult } from '../../match/types';
import { LanguageModelError } from '../../models/llm/types';
import { type JudgeFlags, withJudges } from '../judges';
import { issuesNamedIn, type Workspace } from '../workspace';
import { onePerStatement, type StaleStatement, statementKey } from './combine';
import { compareReleases, type ReleaseNote } from './notes';

const PROGRESS_EVERY = { byWords: 200, withModel: 5 };

export interface StaleReport {
  stale: StaleStatement[];
  usedLanguageModel: boolean;
  /** The questions that the language model did not answer, each with the cause and the cure. */
  failures: string[];
  /** The number of notes that got no answer. */
  unchecked: number;
}

/** Lists the contradictions that a model found in one note, of claims and of unmarked statements. */
function contradictionsIn(note: ReleaseNote, result: PostResult, { claims }: Manual): StaleStatement[] {
  const placed = [
    ...result.matches.flatMap((verdict) => {
      const { file, line, text } = verdict.claim;
      const claim = claims.find((each) => each.file === file && each.line === line && each.text === text);
      if (!claim || verdict.stance !== 'contradicts') return [];
      return { verdict, file: claim.file, line: claim.startLine, endLine: claim.endLine, text };
    }),
    ...result.triage.flatMap((verdict) =>
      verdict.statement ? { verdict, ...verdict.statement, file: verdict.section.file } : [],
    ),
  ];
  return placed.flatMap(({ verdict, ...place }) => {
    const { version, quote, judge, replacement, reasons } = verdict;
    if (judge === 'words') return [];
    // The local models' contradictions are too often wrong to fail a check or to be written.
    const confidence = judge === 'llm' && verdict.confidence === 'high' ? 'high' : 'low';
    const reason = reasons.summary ?? 'The notes seem to say otherwise.';
    return { ...place, note, version, quote, judge, replacement, reason, confidence };
  });
}

/** Lists what the words say of one note: the statements that it makes stale, and those that it supports. */
function checkByWords(
  note: ReleaseNote,
  notes: readonly ReleaseNote[],
  parse: (note: ReleaseNote) => ParsedPost,
): (StaleStatement & { stance: Stance })[] {
  const parsed = parse(note);
  const later = once(() =>
    notes
      .filter((other) => compareReleases(other, note) > 0)
      .sort(compareReleases)
      .map(parse),
  );
  return findStaleStatements(parsed, later).map(({ about, stance, score, reasons, ...verdict }) => {
    const { line, endLine, text } = about.statement;
    const { quote, version } = parsed.passageAt(verdict.quote);
    const place = { file: about.section.file, line, endLine, text };
    const confidence = score >= THRESHOLDS.high ? 'high' : 'low';
    return { ...verdict, ...place, note, version, quote, stance, confidence, reason: reasons.summary ?? '' };
  });
}

export async function findStale(
  workspace: Workspace,
  notes: readonly ReleaseNote[],
  manual: Manual,
  flags: JudgeFlags,
): Promise<StaleReport> {
  const settings = { ...workspace.config, issues: { required: false } };
  const matcher = createMatcher({ manual, issues: issuesNamedIn(manual), settings });
  const posts = notes.map(({ post }) => post);
  const showProgress = (done: number, every: number): void => {
    if (done > 0 && done % every === 0 && done < notes.length)
      workspace.world.log.info(`Checked ${done} of ${notes.length} notes.`);
  };
  // The local models are a large download and add only Low findings here, so only the flag asks for them.
  return withJudges(
    workspace,
    { matcher, flags: { meaning: false, ...flags }, posts },
    async (pipeline, llm) => {
      const found: StaleStatement[] = [];
      const failures: string[] = [];
      let done = 0;
      const forModel = pipeline.isWorking ? notes : [];
      for await (const { entry: note, result, judge, failure } of pipeline.matchEach(
        forModel,
        ({ post }) => post,
      )) {
        if (failure?.scope === 'all') throw failure;
        const cause = llm && judge !== 'llm' ? pipeline.failure : failure?.message;
        if (cause) failures.push(`${note.id} was not checked. ${cause}`);
        found.push(...contradictionsIn(note, result, manual));
        showProgress(++done, PROGRESS_EVERY.withModel);
      }
      const unchecked = failures.length;
      const parse = memoize(({ post }: ReleaseNote) => new ParsedPost(post, matcher.indexes));
      const byWords = (llm ? [] : notes).flatMap((note, index) => {
        showProgress(index, PROGRESS_EVERY.byWords);
        return checkByWords(note, notes, parse);
      });
      found.push(...byWords.filter(({ stance }) => stance === 'contradicts'));

      const overruled = await (llm && findOverruled(found, posts, llm))?.catch((error: unknown) => {
        if (!(error instanceof LanguageModelError)) throw error;
        failures.push(
          `A later release may overrule some findings, which could not be checked. ${error.message}`,
        );
      });
      const supporting = byWords.filter(({ stance }) => stance === 'supports');
      const supports = groupBy(supporting, statementKey);
      const stands = (each: StaleStatement): boolean =>
        !overruled?.has(each) &&
        !supports
          .get(statementKey(each))
          ?.some(({ note, name = each.name }) => name === each.name && compareReleases(note, each.note) > 0);
      const stale = onePerStatement(found.filter(stands));
      return { stale, usedLanguageModel: llm !== undefined, failures, unchecked };
    },
  );
}
