// Describes the source of a finding, for its entry in a page's references.
import { clockTime, dayOf } from '../base/dates';
import { oneLine, shorten } from '../base/safe-text';
import { isMdx } from '../manual/parser';
import { linkedUrl, manualText, manualUrl, urlInText } from './manual-text';
import { type CitationSettings, usesFootnotes, fill, placeholdersIn } from './settings';
import type { CitedFinding, EditOptions } from './types';

/** This is as long as a judge's quote may be, since its last words may be those that establish the claim. */
export const MAX_QUOTE = 600;
export const MAX_NAME = 120;
const NO_LINK = 'no link';
export const UNNAMED = 'a community member';

// Only what authors say of themselves counts: "has anyone tested this" names no method.
const SPEAKER = String.raw`\b(?:I|we)(?:['’]ve| have)?(?: just| also)? `;
const METHODS: readonly (readonly [string, RegExp])[] = [
  [
    'code analysis',
    new RegExp(`${SPEAKER}(?:decompiled|disassembled|(?:read|checked|looked at) the (?:source|code))`, 'i'),
  ],
  [
    'testing',
    new RegExp(
      String.raw`${SPEAKER}(?:tested|measured|timed|ran (?:\w+ ){0,2}tests?)\b|\b(?:my|our) test(?:s|ing)?\b|^(?:just )?tested\b`,
      'i',
    ),
  ],
  [
    'observation',
    new RegExp(
      String.raw`${SPEAKER}(?:saw|seen|noticed|observed|watched)\b|\bin my (?:\w+ )?(?:game|campaign|experience)\b`,
      'i',
    ),
  ],
];

export function methodOf(finding: CitedFinding, { method }: EditOptions): string | undefined {
  if (method ?? (finding.authority !== 'community' || finding.linkOnly)) return method;
  return METHODS.find(([, cue]) => cue.test(finding.quote))?.[0];
}

export function versionOf(
  finding: Pick<CitedFinding, 'version'>,
  { version }: EditOptions,
): string | undefined {
  return (version ?? finding.version)?.trim().replace(/^v?(?=\d)/i, 'v');
}

export function timestampOf({ seconds }: CitedFinding): string {
  return seconds === undefined ? '' : clockTime(seconds);
}

export function dateOf({ date }: CitedFinding): string {
  return Number.isNaN(Date.parse(date)) ? 'undated' : dayOf(date);
}

/**
 * Quotes what one post says in each of its findings, or gives the maintainer's text. Words that may not be stored
 * never enter the manual.
 * @param present the plain text of the post's entry, if it has one. What that says already is left out
 */
export function summaryOf(
  findings: readonly CitedFinding[],
  { detail }: EditOptions,
  present = '',
): string | undefined {
  if (detail) return present.includes(oneLine(detail)) ? undefined : manualText(detail);
  if (findings.some(({ linkOnly, withheld }) => linkOnly === true || withheld)) return undefined;
  const quotes = [...new Set(findings.map(({ quote }) => shorten(oneLine(quote), MAX_QUOTE)))];
  const lacking = quotes.filter(
    (quote) => !present.includes(quote) && !quotes.some((other) => other !== quote && other.includes(quote)),
  );
  return lacking.length > 0 ? `"${manualText(lacking.join(' … '))}"` : undefined;
}

function formFor(finding: CitedFinding, settings: CitationSettings): string {
  if (finding.layout === 'videos') return settings.video;
  const byDeveloper = finding.authority === 'developer' || finding.authority === 'changelog';
  return byDeveloper && finding.fromForum !== false && !finding.linkOnly ? settings.developer : settings.post;
}

/** Tests whether the configured form of a finding's entry has a place for its quote. */
export function showsQuote(finding: CitedFinding, settings: CitationSettings): boolean {
  return placeholdersIn(formFor(finding, settings)).includes('detail');
}

/** Formats the entry, without its number, for the findings that one post has on one page. */
export function sourceText(
  findings: readonly [CitedFinding, ...CitedFinding[]],
  settings: CitationSettings,
  options: EditOptions,
): string {
  const [finding] = findings;
  const inMdx = isMdx(finding.claim.file ?? '');
  const forSite = inMdx || usesFootnotes(settings);
  const configured = formFor(finding, settings);
  const used = placeholdersIn(configured);
  const url = manualUrl(finding.url);
  const addresses = { url, parent: manualUrl(finding.parentUrl) ?? url };
  // How an address is written depends on whether the form makes a link of it.
  const form = (inMdx ? configured.replace(/<(\$(?:url|parent))>/g, '$1') : configured).replace(
    /(?<!\]\(|[<$]|href=["'])\$(url|parent)(?![a-z])/g,
    '$$bare$1',
  );
  const bare = (address: string | undefined): string => (address ? urlInText(address, forSite) : NO_LINK);
  const timestamp = timestampOf(finding);
  const facts = [
    ...[methodOf(finding, options), versionOf(finding, options)].map((fact) => manualText(fact ?? '')),
    // A reader must be able to find the very place, also where the form has no room for it.
    timestamp && !used.includes('timestamp') ? `at ${timestamp}` : '',
    used.includes('url') ? '' : url ? linkedUrl(url, forSite) : NO_LINK,
  ].filter(Boolean);
  const summary = summaryOf(findings, options) ?? 'see the message';
  return fill(form, {
    site: manualText(finding.siteName),
    url: addresses.url ?? NO_LINK,
    parent: addresses.parent ?? NO_LINK,
    bareurl: bare(addresses.url),
    bareparent: bare(addresses.parent),
    author: finding.linkOnly ? UNNAMED : manualText(shorten(finding.author, MAX_NAME)),
    date: dateOf(finding),
    title:
      finding.linkOnly === true || finding.withheld
        ? 'message'
        : manualText(shorten(finding.title, MAX_NAME)),
    authority: finding.authority,
    timestamp,
    detail: facts.length > 0 ? `${summary} (${facts.join(', ')})` : summary,
  });
}
