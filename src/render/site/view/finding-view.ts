// This file draws one finding with its credit, for the page and the feed alike.
import { LIST_WORDS } from './labels';
import { anchor, type Attributes, type Content, joined, tag } from './markup';
import { labelOf, rowsAt } from './model';
import type { ClaimRow, FullRow, Link, PageModel, SectionRow, Verb } from './model';

export const DOT = ' · ';

const VERB_HINTS: Record<Verb, string> = {
  cite: 'Cite it in the manual',
  fix: 'Correct the manual by it',
  accept: "Post it on its claim's issue",
  issue: 'Open an issue for it',
  route: 'Post it on another issue: add the number after you paste',
  dismiss: 'Drop it for good',
  wrong: 'Withdraw its comment',
};

/** These commands must name each id of a passage, or it would go on waiting under its claim's other issue. */
const ON_EVERY_ISSUE: readonly Verb[] = ['accept', 'dismiss', 'wrong'];

const fileView = (place: Link): Content => tag('span', { class: 'file' }, anchor(place));

export function placeView(row: SectionRow | ClaimRow): Content {
  const issues = 'issues' in row ? row.issues : [];
  return joined(DOT, [row.heading, row.place && fileView(row.place), ...issues.map(anchor)]);
}

function credit(
  { post, sources: [source = ''], authority, foundOn, notes }: FullRow,
  model: PageModel,
): Content {
  const title = labelOf(model, 'source', source);
  const origin = post
    ? [
        [tag('b', { dir: 'auto' }, anchor(post.author)), `, ${post.day}, in `, anchor(post.title)],
        post.board ? `${title} (${post.board})` : title,
      ]
    : [`${title}, found on ${foundOn}`];
  return joined(DOT, [
    ...origin,
    `authority: ${labelOf(model, 'authority', authority)}`,
    ...notes.map(anchor),
  ]);
}

function copyButton(label: Content, text: string, attributes: Attributes): Content {
  return tag('button', { 'data-copy': text, 'aria-label': `Copy ${text}`, ...attributes }, label);
}

/** With pull requests off, `cite` and `fix` are run in a checkout and are no part of a reply. */
export function isInReply(verb: Verb, { settlesByReply }: PageModel): boolean {
  return settlesByReply || (verb !== 'cite' && verb !== 'fix');
}

export function commandOf(verb: Verb, { id, otherIds }: FullRow, model: PageModel): string {
  if (!isInReply(verb, model)) return `aurora-monitor ${verb} ${id}`;
  const ids = ON_EVERY_ISSUE.includes(verb) ? [id, ...otherIds].join(' ') : id;
  return `/monitor ${verb} ${ids}${verb === 'route' ? ' #' : ''}`;
}

function commandButton(verb: Verb, row: FullRow, model: PageModel): Content {
  const [label, title] = isInReply(verb, model)
    ? [[tag('span', {}, '/monitor '), verb], VERB_HINTS[verb]]
    : [`aurora-monitor ${verb}`, `${VERB_HINTS[verb]}, in a checkout`];
  const attributes = { title, 'data-for': row.id, 'data-verb': verb };
  return copyButton(label, commandOf(verb, row, model), attributes);
}

function actions(row: FullRow, model: PageModel, isLive: boolean): Content {
  const { id, otherIds, verbs, postedAt } = row;
  const label = (text: string, each: string): Content => {
    const labelled = [tag('span', {}, `${text} `), tag('code', {}, each)];
    return isLive ? copyButton(labelled, each, { title: 'Copy the id' }) : labelled;
  };
  const ids = [label('ID', id), ...otherIds.map((other) => label('Also ID', other))];
  const commands = isLive && verbs.map((verb) => commandButton(verb, row, model));
  const reply = tag('span', { class: 'reply' }, 'Reply on its ', joined(' or ', postedAt.map(anchor)));
  const buttons = [isLive && 'Copy', joined(' ', ids), commands];
  return tag('p', { class: 'actions' }, buttons, ' ', postedAt.length > 0 && reply);
}

/** Shows the parts of the manual that a finding bears on, and the text that it proposes. */
function subjects(row: FullRow, model: PageModel, isUnderClaim: boolean): Content {
  const line = (name: string, ...text: Content[]): Content => [tag('dt', {}, name), tag('dd', {}, text)];
  const claimLine = (name: string, claim: ClaimRow): Content => {
    const label = claim.isCited ? 'Cited' : LIST_WORDS[claim.standing].label;
    const standing = tag('span', { class: `badge ${claim.standing}` }, label);
    return line(name, tag('q', { dir: 'auto' }, claim.text), tag('p', {}, placeView(claim), ' ', standing));
  };
  const { statement, replacement } = row;
  const lines = [
    ...rowsAt(model.sections, [row.section]).map((section) => line('Section', placeView(section))),
    statement && line('Manual', tag('q', { dir: 'auto' }, statement.text), ' ', fileView(statement.place)),
    ...rowsAt(model.claims, isUnderClaim ? [] : [row.claim]).map((claim) => claimLine('Claim', claim)),
    replacement && line('Proposed text', tag('q', { dir: 'auto' }, replacement)),
    ...rowsAt(model.claims, row.otherClaims).map((claim) => claimLine('Or claim', claim)),
  ];
  return lines.some(Boolean) && tag('dl', { class: 'subjects' }, lines);
}

export function findingView(
  row: FullRow,
  model: PageModel,
  { isLive, isUnderClaim }: { isLive: boolean; isUnderClaim: boolean },
): Content {
  const { post, conflict, confidence, judgedBy, why, unquoted = [], copies } = row;
  const verdict = joined(DOT, [
    tag('strong', {}, row.verdict),
    confidence && `${confidence} confidence`,
    conflict && ['manual: ', tag('b', {}, conflict.manual), ', source: ', tag('b', {}, conflict.post)],
  ]);
  const elsewhere = copies.map((copy) => [anchor(copy.credit), ', ID ', tag('code', {}, copy.id)]);
  return joined('\n', [
    tag('p', { class: 'verdict' }, verdict),
    post
      ? tag('blockquote', { dir: 'auto' }, post.quote)
      : tag('p', { class: 'unquoted' }, joined(' ', unquoted.map(anchor))),
    tag('p', { class: 'credit' }, credit(row, model)),
    copies.length > 0 && tag('p', { class: 'credit' }, 'Also seen: ', joined('; ', elsewhere)),
    judgedBy && tag('p', { class: 'reason' }, `Judged by ${judgedBy}`, why && `: ${why}`),
    subjects(row, model, isUnderClaim),
    actions(row, model, isLive),
  ]);
}
