// One finding with its credit, as HTML, for the page and the feed alike.
import { LIST_WORDS } from './labels';
import { anchor, type Content, joined, tag } from './markup';
import {
  type ClaimRow,
  type FullRow,
  labelOf,
  type Link,
  type Model,
  rowsAt,
  type SectionRow,
  type Verb,
} from './model';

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

/** These must name each id of a passage, or it would go on waiting under its claim's other issue. */
const ON_EVERY_ISSUE: readonly Verb[] = ['accept', 'dismiss', 'wrong'];

const fileView = (place: Link): Content => tag('span', { class: 'file' }, anchor(place));

export function placeView(row: SectionRow | ClaimRow): Content {
  const issues = 'issues' in row ? row.issues : [];
  return joined(DOT, [row.heading, row.place && fileView(row.place), ...issues.map(anchor)]);
}

function credit({ post, sources: [source = ''], authority, foundOn, notes }: FullRow, model: Model): Content {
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

function copyButton(label: Content, text: string, hint: string, finding?: string): Content {
  const attributes = { 'data-copy': text, 'data-for': finding, 'aria-label': `Copy ${text}`, title: hint };
  return tag('button', { type: 'button', ...attributes }, label);
}

function commandButton(verb: Verb, { id, otherIds = [] }: FullRow, { settlesByReply }: Model): Content {
  if (!settlesByReply && (verb === 'cite' || verb === 'fix')) {
    const command = `aurora-monitor ${verb}`;
    return copyButton(command, `${command} ${id}`, `${VERB_HINTS[verb]}, in a checkout`);
  }
  const label = [tag('span', {}, '/monitor '), verb];
  const ids = ON_EVERY_ISSUE.includes(verb) ? [id, ...otherIds].join(' ') : id;
  return copyButton(label, `/monitor ${verb} ${ids}${verb === 'route' ? ' #' : ''}`, VERB_HINTS[verb], id);
}

function actions(row: FullRow, model: Model, isLive: boolean): Content {
  const { id, otherIds = [], verbs, told } = row;
  const label = (text: string, each: string): Content => {
    const labelled = [tag('span', {}, `${text} `), tag('code', {}, each)];
    return isLive ? copyButton(labelled, each, 'Copy the id') : labelled;
  };
  const ids = [label('ID', id), ...otherIds.map((other) => label('Also ID', other))];
  const commands = isLive && verbs.map((verb) => commandButton(verb, row, model));
  const reply = tag('span', { class: 'reply' }, 'Reply on its ', joined(' or ', told.map(anchor)));
  return tag(
    'p',
    { class: 'actions' },
    isLive && 'Copy',
    joined(' ', ids),
    commands,
    ' ',
    told.length > 0 && reply,
  );
}

/** What in the manual it bears on. */
function subjects(row: FullRow, model: Model, isUnderClaim: boolean): Content {
  const line = (name: string, ...content: Content[]): Content => [
    tag('dt', {}, name),
    tag('dd', {}, content),
  ];
  const claimLine = (name: string, claim: ClaimRow): Content => {
    const standing = tag('span', { class: `badge ${claim.standing}` }, LIST_WORDS[claim.standing].label);
    return line(name, tag('q', { dir: 'auto' }, claim.text), tag('p', {}, placeView(claim), ' ', standing));
  };
  const { statement } = row;
  const lines = [
    ...(statement
      ? [line('Manual', tag('q', { dir: 'auto' }, statement.text), ' ', fileView(statement.place))]
      : []),
    ...rowsAt(model.sections, [row.section]).map((section) => line('Section', placeView(section))),
    ...rowsAt(model.claims, isUnderClaim ? [] : [row.claim]).map((claim) => claimLine('Claim', claim)),
    ...rowsAt(model.claims, row.otherClaims).map((claim) => claimLine('Or claim', claim)),
  ];
  return lines.length > 0 && tag('dl', { class: 'subjects' }, lines);
}

export function findingView(
  row: FullRow,
  model: Model,
  { isLive, isUnderClaim }: { isLive: boolean; isUnderClaim: boolean },
): Content {
  const { post, conflict, confidence, unquoted = [], copies = [] } = row;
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
    subjects(row, model, isUnderClaim),
    actions(row, model, isLive),
  ]);
}
