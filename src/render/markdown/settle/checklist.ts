// A checklist shows an issue's claims by their standing. It has no boxes, since ticking one would do nothing.
import { groupBy } from '../../../base/lists';
import { escapeText, shorten } from '../../../base/safe-text';
import { capitalize, counted } from '../../../base/words';
import { claimWords } from '../../../ledger/claim-words';
import type { ClaimStanding } from '../../../ledger/standing';
import { MAX_BODY_BYTES, placeLink, type Presenter, withinBytes } from '../wording';
import { mention } from './pull-items';

const MAX_CLAIM_SHOWN = 140;
const MAX_UNFOLDED = 10;
// These bytes are kept for the headings, the markers and a maintainer's note.
const RESERVED_BYTES = 6000;

const ADVICE: Record<ClaimStanding['standing'], string> = {
  disputed: 'a source contradicts the manual',
  changed: 'different in a later version',
  ready: 'supported well enough to cite',
  weak: 'some support, but not enough',
  open: 'no evidence yet',
};

function row({ claim, best }: ClaimStanding, presenter: Presenter): string {
  const place = placeLink(claim, `${claim.file.split('/').at(-1) ?? ''}:${claim.line}`, presenter);
  const evidence = best ? ` · ${mention(best)}` : '';
  return `- ${escapeText(shorten(claimWords(claim), MAX_CLAIM_SHOWN))} <sub>${place}${evidence}</sub>`;
}

export function renderChecklist(claims: readonly ClaimStanding[], presenter: Presenter): string {
  if (claims.length === 0) return '**Checklist:** no marker points to this issue any more.';
  const byStanding = groupBy(claims, ({ standing }) => standing);
  const groups = Object.entries(ADVICE).flatMap(([standing, advice]) => {
    const members = byStanding.get(standing as ClaimStanding['standing']);
    return members ? { standing, advice, rows: members.map((claim) => row(claim, presenter)) } : [];
  });
  let room = withinBytes(
    groups.flatMap(({ rows }) => rows),
    MAX_BODY_BYTES - RESERVED_BYTES,
  ).length;
  const sections = groups.map(({ standing, advice, rows }) => {
    const listed = rows.slice(0, room);
    room -= listed.length;
    const rest =
      rows.length > listed.length
        ? [`- ${rows.length - listed.length} more, which \`aurora-monitor claims\` lists`]
        : [];
    const heading = `<b>${capitalize(standing)} (${rows.length})</b>: ${advice}`;
    const list = [...listed, ...rest].join('\n');
    return standing === 'open' || rows.length > MAX_UNFOLDED
      ? `<details><summary>${heading}</summary>\n\n${list}\n\n</details>`
      : `${heading}\n\n${list}`;
  });
  const counts = groups.map(({ standing, rows }) => `${rows.length} ${standing}`).join(', ');
  return [
    `**Checklist:** ${counted(claims.length, 'claim')} to settle, ${counts}.`,
    ...sections,
    '<sub>The monitor keeps this comment up to date. `/monitor help` lists what you can tell it to do with an id.</sub>',
  ].join('\n\n');
}
