// Finds the statements that release notes make stale, as far as words can be sure of it: a name in code that the notes
// remove or rename, and a plain conflict of values.
import { flatMap, groupBy } from '../../../base/lists';
import { replaceValue } from '../../../base/quantity/replace';
import type { Stance } from '../../../ledger/types';
import { escapeRegExp } from '../../../manual/markers';
import type { Section, Statement } from '../../../manual/types';
import type { IndexedStatement } from '../../retrieve/corpus';
import { hitsOf, type ParsedPost, type ParsedSentence } from '../../retrieve/parsed-post';
import { type CodeName, isDistinctive, type NameChange, nameChangesIn } from '../../text/code-names';
import { mayBeValue, termsOf, tokenize } from '../../text/tokens';
import { THRESHOLDS } from '../../tuning';
import type { Verdict } from '../judge';
import { isHistory, mayBeHistory } from './history';
import { followRenames, sentenceOn } from './later-notes';
import { doubtAbout } from './stance/doubt';
import { stanceOf } from './stance/stance';
import { statementSpan } from './statements';

interface StatementVerdict extends Verdict {
  about: { section: Section; statement: Statement };
  /** The name in code that it is about. A verdict on a value has none. */
  name?: string | undefined;
}

/** A statement or a signpost, with its section. */
type Placed = Pick<IndexedStatement, 'statement' | 'home'>;
/** Returns the notes of later releases, oldest first. Few notes need them, so they are listed on demand. */
type LaterNotes = () => readonly ParsedPost[];

/** A statement such as "Cost: 5 coins" takes its subject from its heading. */
const LABELLED = /^[\p{L} ]+: \W?\d/u;
/** After such a sentence, the statement may be right again. */
const UNDOES = /\b(?:revert|und(?:o|id)|roll(?:ed)? back|restor|again\b)/i;
/** A conflict of values counts from this similarity between a sentence of the notes and a statement. */
const LEAST_SIMILARITY = { withReplacement: 0.45, without: 0.7 };

const isSignpost = ({ statement, home }: Placed): boolean => home.section.signposts.includes(statement);

function verdictOn(
  { statement, home }: Placed,
  quote: Verdict['quote'],
  isSure: boolean,
  summary: string,
): StatementVerdict {
  const score = isSure && !mayBeHistory(statement, home.section) ? THRESHOLDS.high : THRESHOLDS.low;
  const about = { section: home.section, statement };
  return { judge: 'words', about, stance: 'contradicts', score, quote, reasons: { summary } };
}

/** Matches a name as a whole word outside any address, with the owner that may be written before it. */
const usesOf = ({ name }: CodeName): RegExp =>
  new RegExp(String.raw`(?<![\w-])(?:(\w+)(\.|::))?(?<![\w/#-])${escapeRegExp(name)}(?![\w-]|\.md\b)`, 'g');

/** Returns how sure it is that a statement uses a name, and not a word or another thing of that name. */
function findUse({ statement }: Placed, change: NameChange): 'sure' | 'possible' | undefined {
  const { name, owner, hasKind, isMember } = change;
  const code =
    statement.kind === 'code' ? [statement.markdown] : (statement.markdown.match(/(?<=`)[^`]+(?=`)/g) ?? []);
  const uses = [...(isDistinctive(name) ? statement.markdown : code.join('\n')).matchAll(usesOf(change))];
  if (uses.length === 0) return undefined;
  const namesOwner =
    owner !== undefined && new RegExp(String.raw`\b${escapeRegExp(owner)}\b`, 'i').test(statement.markdown);
  const isKeyword = code.some((each) => each.includes(`${name}=`));
  // A keyword or a flag may be taken by other functions and commands than the one that lost it.
  if (isDistinctive(name))
    return !owner || namesOwner || !(isKeyword || name.startsWith('-') || uses[0]?.[1]) ? 'sure' : 'possible';
  if (name.includes(' ')) return hasKind ? 'sure' : 'possible';
  // A plain word such as "mode" needs its owner, or else must be all of the code that it stands in.
  const isAlone = code.some((each) => each.replace(/^\s*|\(\)$|\s*[=:].*/g, '') === name);
  if (!owner) return isAlone ? (hasKind || name.includes('-') ? 'sure' : 'possible') : undefined;
  const isOwned = uses.some(([, before]) => before?.toLowerCase() === owner.toLowerCase());
  if (isOwned || (namesOwner && (isKeyword ? !isMember : isAlone))) return 'sure';
  return isAlone && name.includes('-') ? 'possible' : undefined;
}

function verdictsOnName(
  change: NameChange,
  quote: Verdict['quote'],
  statements: readonly Placed[],
): StatementVerdict[] {
  const { name, owner, kind, successor, isDoubtful } = change;
  const successors = statements.filter(
    ({ statement: { markdown } }) =>
      successor && markdown.includes(successor.name) && usesOf(successor).test(markdown),
  );
  const stale = statements.flatMap((entry): StatementVerdict | [] => {
    const { statement, home } = entry;
    const { markdown, text } = statement;
    const use =
      markdown.includes(name) && !isHistory(statement, home.section) ? findUse(entry, change) : undefined;
    if (!use || (successors.includes(entry) && successor?.name !== name)) return [];
    if (kind === 'added')
      return { ...verdictOn(entry, quote, true, `The notes add ${name}.`), stance: 'supports' };
    // A section that has the new name too, or an example on such a page, may show the old one on purpose.
    const showsBoth = successors.some(
      (other) =>
        !isSignpost(other) &&
        (other.home === home || (statement.kind === 'code' && other.home.section.file === home.section.file)),
    );
    // A heading or a link that opens with the name documents it. Any other may only mention it.
    const isMention = isSignpost(entry) && text.search(usesOf(change)) !== 0;
    const isSure = use === 'sure' && !showsBoth && !isDoubtful && !isMention;
    const advice = successor ? ` in favour of ${successor.name}` : '';
    if (kind === 'removed' || !successor)
      return verdictOn(entry, quote, isSure, `The notes remove ${name}${advice}.`);
    const isMoved = owner !== undefined && successor.owner !== undefined && owner !== successor.owner;
    const to = markdown.replace(usesOf(change), (whole, before: string | undefined, dot = '') => {
      if (isMoved) return before === owner ? `${successor.owner}${dot}${successor.name}` : whole;
      return (before ? `${before}${dot}` : '') + successor.name;
    });
    // A plain word may also stand in the statement's prose, where it must stay.
    const isSafe = to !== markdown && (isDistinctive(name) || markdown.match(usesOf(change))?.length === 1);
    // A heading is an anchor, so a person must change it together with the links to it.
    const isByHand = isSignpost(entry) || mayBeHistory(statement, home.section);
    return {
      ...verdictOn(entry, quote, isSure, `The notes rename ${name} to ${successor.name}.`),
      conflict: { manual: name, post: successor.name },
      replacement: isSafe && !isByHand ? { from: markdown, to } : undefined,
    };
  });
  const renewed = successors.filter((entry) => !entry.statement.markdown.includes(name));
  return [
    ...stale.map((verdict) => ({ ...verdict, name })),
    ...renewed.map((entry): StatementVerdict => ({
      ...verdictOn(entry, quote, true, `The notes use ${successor?.name}.`),
      stance: 'supports',
      name: successor?.name,
    })),
  ];
}

/** Returns a verdict on each statement that uses a name that the post removes or renames, or that it brings back. */
export function judgeCodeNames(
  { post, indexes }: ParsedPost,
  statements: readonly Placed[] = indexes.corpus.statements,
  later: LaterNotes = () => [],
): StatementVerdict[] {
  return flatMap(nameChangesIn(post.text), (change) => {
    const verdicts = verdictsOnName(change, change.quote, statements);
    if (!verdicts.some(({ stance }) => stance === 'contradicts')) return verdicts;
    const last = followRenames(change, later());
    // A name that later notes speak of may have come back.
    const isInUse = isDistinctive(change.name) && later().some((each) => usesOf(change).test(each.post.text));
    const sequel = last === change ? '' : ` A later release changed ${change.successor?.name} in its turn.`;
    return verdictsOnName({ ...last, isDoubtful: last.isDoubtful || isInUse }, change.quote, statements).map(
      (verdict) => ({ ...verdict, reasons: { summary: `${verdict.reasons.summary}${sequel}` } }),
    );
  });
}

function verdictsOnValues(sentence: ParsedSentence, parsed: ParsedPost): StatementVerdict[] {
  const { indexes } = parsed;
  const verdicts = hitsOf(sentence, parsed).flatMap(({ entry, similarity }): StatementVerdict | [] => {
    if (similarity < LEAST_SIMILARITY.withReplacement || isHistory(entry.statement, entry.home.section))
      return [];
    const { text, columns } = entry.statement;
    const { stance, conflict } = stanceOf(statementSpan(entry, parsed), sentence.span, indexes);
    if (stance === 'supports')
      return { ...verdictOn(entry, sentence, true, 'The notes say the same.'), stance };
    if (conflict?.about !== 'value') return [];
    const cells = columns && text.split(' | ').map((cell, column) => `${columns[column] ?? ''}: ${cell}`);
    const found = replaceValue(text, parsed.textAt(sentence), cells?.join(', '));
    if (!found && similarity < LEAST_SIMILARITY.without) return [];
    const summary = `The notes give ${conflict.post}, not ${conflict.manual}.`;
    return { ...verdictOn(entry, sentence, found !== undefined, summary), conflict, replacement: found };
  });
  // Where like statements give several values, each is about the thing that its heading names.
  const isAmbiguous = new Set(verdicts.flatMap(({ conflict }) => conflict?.manual ?? [])).size > 1;
  const isOnTopic = ({ about }: StatementVerdict): boolean =>
    !LABELLED.test(about.statement.text) ||
    termsOf(tokenize(about.section.heading, indexes.vocabulary)).every(
      (term) => parsed.proximity(term, sentence.index) > 0,
    );
  return verdicts
    .filter(({ conflict }) => !(isAmbiguous && conflict))
    .map((verdict) => (isOnTopic(verdict) ? verdict : { ...verdict, score: THRESHOLDS.low }));
}

/** Takes the replacement from a verdict on a value that a later release bears on, since it may be out of date itself. */
function unlessChangedAgain(verdict: StatementVerdict, later: LaterNotes): StatementVerdict {
  const sequel = verdict.replacement && sentenceOn(verdict.about.statement, later());
  if (!sequel) return verdict;
  const summary = `${verdict.reasons.summary} A later release says: "${sequel}"`;
  const score = UNDOES.test(sequel) ? THRESHOLDS.low : verdict.score;
  return { ...verdict, score, replacement: undefined, reasons: { summary } };
}

/**
 * Returns at most one verdict on the values of each statement, marked or not, and one on each name that it uses. A
 * contradiction is High where it is sure, and Low otherwise. A support overrules what earlier notes said.
 */
export function findStaleStatements(parsed: ParsedPost, later: LaterNotes = () => []): StatementVerdict[] {
  const isAsserted = (sentence: ParsedSentence): boolean =>
    parsed.withdrawnAt(sentence).length === 0 && !doubtAbout(parsed, sentence, sentence.tokens);
  const withValues = parsed.sentences.filter(({ tokens }) => tokens.some(mayBeValue));
  const onValues = withValues
    .filter(isAsserted)
    .flatMap((sentence) => verdictsOnValues(sentence, parsed))
    .map((verdict) => unlessChangedAgain(verdict, later));
  const { statements, sections } = parsed.indexes.corpus;
  const signposts = sections.flatMap((home) =>
    home.section.signposts.map((statement) => ({ statement, home })),
  );
  const onNames = judgeCodeNames(parsed, [...statements, ...signposts], later);
  const withStance = (verdicts: StatementVerdict[], wanted: Stance): StatementVerdict[] =>
    verdicts.filter(({ stance }) => stance === wanted).sort((one, other) => one.score - other.score);
  // The last verdict on a name or a value stands. Notes that give both a statement's value and another speak of two things.
  const ranked = [
    ...withStance(onNames, 'supports'),
    ...withStance(onValues, 'contradicts'),
    ...withStance(onValues, 'supports'),
    ...withStance(onNames, 'contradicts'),
  ];
  return [...groupBy(ranked, ({ about }) => about.statement).values()].flatMap((verdicts) =>
    [...new Map(verdicts.map((verdict) => [verdict.name, verdict])).values()].reverse(),
  );
}
