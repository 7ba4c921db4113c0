// All statements are invented.
import { expect, it } from 'vitest';
import { manualOf } from './support';

const statementsOf = (page) => manualOf({ 'page.md': page }).sections.flatMap(({ statements }) => statements);
const shown = (page) => statementsOf(page).map(({ line, endLine, markdown }) => [line, endLine, markdown]);

it('gives each sentence its own Markdown and lines, without references or marker', () => {
  const page = [
    '> **Tugs.** A [tug](ships.md#no.1 "Tugs. Barges") pulls `1.5 kt`[^4]. It needs ![a. B](i.png) a crew',
    '> of *four*. *(unverified #7)* Names match `[^a-z]`, e.g. Tug\\hyperlink{ref-1.2-3}{[3]}.',
  ].join('\n');
  expect(shown(page)).toEqual([
    [1, 1, '**Tugs.**'],
    [1, 1, 'A [tug](ships.md#no.1 "Tugs. Barges") pulls `1.5 kt`.'],
    [1, 2, 'It needs ![a. B](i.png) a crew\nof *four*.'],
    [2, 2, 'Names match `[^a-z]`, e.g. Tug.'],
  ]);
});

it('gives list items, rows with their header, and lines of code', () => {
  const page = [
    '- A **tug** is slow. It is\n  also cheap.',
    '| Ship | Speed |\n|---|---|\n| *Tug*   | 4 \\| 5 (unverified #7) |',
    '```\nRange = Fuel * 2\n\n  Example: 4 * 2 = 8\n```',
  ].join('\n\n');
  expect(shown(page)).toEqual([
    [1, 2, 'A **tug** is slow. It is\nalso cheap.'],
    [6, 6, '| *Tug* | 4 \\| 5 |'],
    [9, 9, 'Range = Fuel * 2'],
    [11, 11, 'Example: 4 * 2 = 8'],
  ]);
  expect(statementsOf(page).map(({ kind, columns }) => [kind, columns])).toEqual([
    ['item', undefined],
    ['row', ['Ship', 'Speed']],
    ['code', undefined],
    ['code', undefined],
  ]);
});

it('gives a claim the Markdown and lines of all that its marker covers, and each of those statements the claim', () => {
  const { claims, sections } = manualOf({
    'page.md': 'Tugs are old. They need *(unverified #7)*:\n\n- **Fuel**[^1]\n- A crew\n\nBarges drift.',
  });
  expect(claims).toMatchObject([{ startLine: 1, endLine: 4, markdown: 'They need:\n**Fuel**\nA crew' }]);
  const [claim] = claims;
  expect(sections[0].statements.map((each) => each.claim)).toEqual([
    undefined,
    claim,
    claim,
    claim,
    undefined,
  ]);
});
