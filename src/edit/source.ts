// Words the source of a finding, for the manual and for the closing comment.
import { clockTime, dayOf } from '../base/dates';
import { escapeText, link, shorten } from '../base/safe-text';
import { claimWords } from '../ledger/claim-words';
import { linkedUrl, manualText, manualUrl, standingUrl } from './manual-text';
import { type CitationSettings, usesFootnotes } from './settings';
import { fill, placeholdersIn } from './template';
import type { CitedFinding, Particulars } from './types';

const MAX_DETAIL = 200;
const MAX_NAME = 120;
const NO_LINK = 'no link';
const UNNAMED = 'a community member';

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

export function methodOf(finding: CitedFinding, { method }: Particulars): string | undefined {
  if (method ?? (finding.authority !== 'community' || finding.linkOnly)) return method;
  return METHODS.find(([, cue]) => cue.test(finding.quote))?.[0];
}

export function versionOf(finding: CitedFinding, { version }: Particulars): string | undefined {
  return (version ?? finding.version)?.trim().replace(/^v?(?=\d)/i, 'v');
}

function timestampOf({ seconds }: CitedFinding): string {
  return seconds === undefined ? '' : clockTime(seconds);
}

function dateOf({ date }: CitedFinding): string {
  return Number.isNaN(Date.parse(date)) ? 'undated' : dayOf(date);
}

/** The claim that the source bears out, or else what the source says. */
function summaryOf({ claim, quote, stance, linkOnly, withheld }: CitedFinding): string {
  if (claim.text && stance !== 'contradicts')
    return manualText(claimWords(claim, MAX_DETAIL).replace(/\.$/, ''));
  return linkOnly === true || withheld ? 'see the message' : `"${manualText(shorten(quote, MAX_DETAIL))}"`;
}

function formFor(finding: CitedFinding, settings: CitationSettings): string {
  if (finding.layout === 'videos') return settings.video;
  const byDeveloper = finding.authority === 'developer' || finding.authority === 'changelog';
  return byDeveloper && finding.fromForum !== false && !finding.linkOnly ? settings.developer : settings.post;
}

/** An entry without its number. */
export function sourceText(
  finding: CitedFinding,
  settings: CitationSettings,
  particulars: Particulars,
): string {
  const isMdx = /\.mdx$/i.test(finding.claim.file ?? '');
  const forSite = isMdx || usesFootnotes(settings);
  const typed = formFor(finding, settings);
  const used = placeholdersIn(typed);
  const url = manualUrl(finding.url);
  const addresses = { url, parent: manualUrl(finding.parentUrl) ?? url };
  // How an address is written depends on whether the form makes a link of it.
  const form = (isMdx ? typed.replace(/<(\$(?:url|parent))>/g, '$1') : typed).replace(
    /(?<!\]\(|[<$]|href=["'])\$(url|parent)(?![a-z])/g,
    '$$bare$1',
  );
  const bare = (address: string | undefined): string => (address ? standingUrl(address, forSite) : NO_LINK);
  const timestamp = timestampOf(finding);
  const facts = [
    ...[methodOf(finding, particulars), versionOf(finding, particulars)].map((fact) =>
      manualText(fact ?? ''),
    ),
    // A reader must be able to find the very place, also where the form has no room for it.
    timestamp && !used.includes('timestamp') ? `at ${timestamp}` : '',
    used.includes('url') ? '' : url ? linkedUrl(url, forSite) : NO_LINK,
  ].filter(Boolean);
  const summary = particulars.detail ? manualText(particulars.detail) : summaryOf(finding);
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

/** Who said it, where and when, as GitHub's Markdown. */
export function creditFor(finding: CitedFinding, particulars: Particulars): string {
  const { author, title, siteName, url, parentUrl, layout, linkOnly, authority, notes = [] } = finding;
  const name = shorten(author, MAX_NAME);
  const creator = layout === 'videos' ? link(name, parentUrl) : escapeText(name);
  const timestamp = timestampOf(finding);
  const place =
    link((!linkOnly && shorten(title, MAX_NAME)) || 'message', url) + (timestamp && ` at ${timestamp}`);
  const facts = [authority, methodOf(finding, particulars), versionOf(finding, particulars), ...notes];
  const said = facts.flatMap((fact) => (fact ? escapeText(fact) : [])).join(', ');
  return `${linkOnly ? UNNAMED : creator}, ${place}, ${escapeText(siteName)}, ${dateOf(finding)} (${said})`;
}
