// Reads the fields of a submission, from an issue's body or from a dispatch's payload.
import * as z from 'zod';
import { parseDay } from '../../base/dates';
import { codeBlock, escapeText, inertText, oneLine, safeUrl } from '../../base/safe-text';
import type { AuthorText } from '../shared/html-text';
import { markdownText } from '../shared/markdown-text';
import { prefixOf } from '../shared/structure';
import { readTextFile } from '../../base/text-file';
import type { Environment } from '../../base/world';
import { tryParseJson } from '../shared/lenient';

export const FIELDS = ['Link', 'Author', 'Date', 'Passage'] as const;

type FormField = (typeof FIELDS)[number];

/** The fields as they were typed. */
type FormValues = Partial<Record<FormField, string>>;

export interface Submission {
  link: string;
  author: string;
  /** The date, as YYYY-MM-DD. */
  day: string;
  passage: string;
  /** The addresses in the passage. */
  links: string[];
}

/** Either a submission, or a sentence for each field that is missing or wrong. No sentence repeats typed text. */
export type ParsedForm = { submission: Submission } | { problems: string[] };

const MAX_AUTHOR_LENGTH = 100;
/** GitHub allows this many characters in an issue's body. */
const MAX_FIELD_LENGTH = 65_536;

const NAMES: Record<FormField, readonly string[]> = {
  Link: ['link', 'url', 'permalink', 'source link', 'source url', 'link to the post'],
  Author: ['author', 'author name', 'original author', 'posted by', 'written by'],
  Date: ['date', 'post date', 'date posted', 'posted', 'posted on', 'published'],
  Passage: ['passage', 'text', 'quote', 'excerpt'],
};

/** Returns the field that a heading or a payload's key names. */
function fieldNamed(name: string): FormField | undefined {
  const words = name
    .toLowerCase()
    .replace(/\([^()]*\)/g, '')
    .replace(/[^a-z]+/g, ' ')
    .trim();
  return FIELDS.find((field) => NAMES[field].includes(words));
}

const HEADING = /^ {0,3}(?:#{1,6}\s*([^#].{0,60})|\*\*([^*]{1,60})\*\*:?)$/;
const LABELLED_LINE = /^(?:[-*] )?\*{0,2}([a-z ]{3,20})\*{0,2}:\*{0,2}(?:\s(.*))?$/i;
const FENCE = /^ {0,3}(`{3,}|~{3,})[^`]*$/;

/**
 * Splits an issue's body at the form's headings, or at lines such as "Link: …" in a body that has none. Only
 * the first heading of each field counts, so a passage may hold headings of its own.
 */
export function splitForm(body: string): FormValues {
  const lines = body
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
    .map((line) => line.replaceAll('\u00a0', ' ').trimEnd());
  const headed = lines.some((line) => fieldNamed(HEADING.exec(line)?.slice(1).join('') ?? ''));
  const found = new Map<FormField, string[]>();
  let current: FormField | undefined;
  let fence: string | undefined;
  // A heading after a fenced passage opens some other field of the form.
  const isFenced = (): boolean => FENCE.test(found.get('Passage')?.find(Boolean) ?? '');
  for (const line of lines) {
    const fenceMark = FENCE.exec(line)?.[1];
    if (fenceMark && fence === undefined) fence = fenceMark;
    else if (fence !== undefined && fenceMark?.startsWith(fence)) fence = undefined;

    const opening = fence === undefined ? (headed ? HEADING : LABELLED_LINE).exec(line) : null;
    const field = opening && fieldNamed(opening[1] ?? opening[2] ?? '');
    if (field && !found.has(field)) {
      current = field;
      found.set(field, headed ? [] : [opening[2] ?? '']);
    } else if (opening && line.startsWith('###') && (current !== 'Passage' || isFenced()))
      current = undefined;
    else if (current) found.get(current)?.push(line);
  }
  return Object.fromEntries([...found].map(([field, value]) => [field, value.join('\n')]));
}

const EVENT_LIMIT_MB = 1;

const eventSchema = z.object({ client_payload: z.record(z.string(), z.unknown()).nullish() });

/** Returns the fields of the `repository_dispatch` that started this run, if one did. */
export function dispatchedFields(env: Environment): FormValues | undefined {
  if (env.GITHUB_EVENT_NAME !== 'repository_dispatch' || !env.GITHUB_EVENT_PATH) return undefined;
  const cure = 'GITHUB_EVENT_PATH must name the event file that the runner wrote.';
  const event = tryParseJson(readTextFile(env.GITHUB_EVENT_PATH, cure, EVENT_LIMIT_MB), eventSchema);
  if (!event) throw new Error(`${env.GITHUB_EVENT_PATH} holds no repository_dispatch event. ${cure}`);
  const typed: FormValues = {};
  for (const [key, value] of Object.entries(event.client_payload ?? {})) {
    const field = fieldNamed(key);
    const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
    if (field && text && (typed[field] === undefined || key === field.toLowerCase())) typed[field] = text;
  }
  return typed;
}

/** Returns a field's value without the code fence that a form may put around it, or '' if none was given. */
function valueOf(typed: string | undefined): string {
  const lines = (typed ?? '').trim().split(/\r\n?|\n/);
  const fence = FENCE.exec(lines[0] ?? '')?.[1];
  const isWrapped =
    fence !== undefined &&
    lines.findIndex((line, at) => at > 0 && line.trim() === fence) === lines.length - 1;
  const value = (isWrapped ? lines.slice(1, -1) : lines).join('\n').trim();
  return /^[_*]?no response[_*]?$/i.test(value) ? '' : value;
}

function linkIn(typed: string): string | undefined {
  const address = /^https?:\/\/\S+$/i.test(typed)
    ? typed
    : /^[\w-]+(\.[\w-]+)+\/\S*$/.test(typed)
      ? `https://${typed}`
      : markdownText(typed, { keepsLineBreaks: true }).links[0];
  const url = address !== undefined && safeUrl(address) ? new URL(address) : undefined;
  if (url) url.username = url.password = '';
  return url?.href;
}

function passageIn(typed: string): AuthorText {
  const own = markdownText(typed, { keepsLineBreaks: true });
  // A passage that is all one quote is the submitter's way to paste it, not its author quoting another.
  return own.text ? own : markdownText(typed.replace(/^ {0,3}> ?/gm, ''), { keepsLineBreaks: true });
}

/** Builds an issue body that `splitForm` and `parseFields` read back as this submission. */
export function filledForm({ link, author, day, passage }: Submission): string {
  const values: Record<FormField, string> = {
    Link: codeBlock(link),
    Author: codeBlock(inertText(author.replace(/^@/, ''))),
    Date: day,
    Passage: passage
      .split('\n')
      .map((line) => prefixOf(line) + escapeText(line.slice(prefixOf(line).length)))
      .join('\n\n'),
  };
  return FIELDS.map((field) => `### ${field}\n\n${values[field]}`).join('\n\n');
}

export function parseFields(typed: FormValues): ParsedForm {
  const problems: string[] = [];
  const read = <Value>(
    field: FormField,
    parse: (value: string) => Value | undefined,
    fault: string,
  ): Value | undefined => {
    if ((typed[field]?.length ?? 0) > MAX_FIELD_LENGTH) {
      problems.push(`${field} is longer than the limit of ${MAX_FIELD_LENGTH} characters.`);
      return undefined;
    }
    const value = valueOf(typed[field]);
    const parsed = value ? parse(value) : undefined;
    if (parsed === undefined) problems.push(`${field} ${value ? fault : 'is missing'}.`);
    return parsed;
  };
  const link = read('Link', linkIn, 'is no web address; copy it whole from the browser');
  const author = read(
    'Author',
    (value) => (value.length <= MAX_AUTHOR_LENGTH && oneLine(value)) || undefined,
    `must be a name of at most ${MAX_AUTHOR_LENGTH} characters`,
  );
  const day = read('Date', parseDay, 'is no date, or could mean two days; write it as YYYY-MM-DD');
  const passage = read(
    'Passage',
    (value) => [passageIn(value)].find(({ text }) => text),
    "holds no words of the author's own",
  );
  return link && author && day && passage
    ? { submission: { link, author, day, passage: passage.text, links: passage.links } }
    : { problems };
}
