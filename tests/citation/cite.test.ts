import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/edit/apply';
import { planCitations } from '../../src/edit/cite';
import { loadManual } from '../../src/manual/load';
import { pageReader } from '../../src/manual/page';
import { SAVED_AS } from '../manual/support';
import { tempFolder } from '../support/bundle';
import { citeClaim, findingOf, settingsOf } from './support';

const M = '*(unverified — #7)*';
const FILE = '2.1-tugs.md';
const OLD = '\\hypertarget{ref-2.1-1}{[1]}. The café';
const SOURCE =
  'Example Forum — https://forum.example/t/9/2 — example_pilot, 2026-03-07 — "I tested it: tugs crawl." (testing, v1.4.0)';
const link = (number) => `\\hyperlink{ref-2.1-${number}}{[${number}]}`;
const entry = (number) => `\\hypertarget{ref-2.1-${number}}{[${number}]}. ${SOURCE}`;
const PAGE = `# Tugs\n\nA tug is slow ${M}. It is cheap.  \n\n## References\n\n${OLD}\n\n## Related\n`;
const CITED = PAGE.replace(M, link(2)).replace(OLD, `${OLD}\n\n${entry(2)}`);

const placed = (page) => ({
  file: FILE,
  line: String(page).startsWith('A tug') ? 1 : 3,
  text: 'A tug is slow.',
});

function checkout(page, { files = { [FILE]: page }, ...settings } = {}) {
  const folder = tempFolder(files);
  const bytes = (file = FILE) => readFileSync(join(folder, file));
  return {
    cite: (changes = {}, options = {}) =>
      citeClaim(findingOf({ claim: placed(page), ...changes }), folder, settingsOf(settings), options),
    bytes,
    text: (file = FILE) => bytes(file).toString(),
  };
}

describe('citing a claim', () => {
  it.each(Object.entries(SAVED_AS))(
    'changes only the marker and the list, in a page saved as %s',
    (_, save) => {
      const manual = checkout(save(PAGE));
      manual.cite();
      expect(manual.bytes()).toEqual(save(CITED));
    },
  );

  it("writes what the page's encoding lacks as character references", () => {
    const manual = checkout(SAVED_AS['Windows-1252'](PAGE));
    manual.cite({ author: 'example Ж' });
    expect(manual.text()).toContain('example &#1046;');
  });

  it('gives the diff and the closing comment, and writes nothing in a dry run', () => {
    const manual = checkout(PAGE);
    const { diff, closingComment, warnings } = manual.cite({}, { dryRun: true });
    expect(manual.text()).toBe(PAGE);
    expect(diff.split('\n')).toEqual([
      `--- a/${FILE}`,
      `+++ b/${FILE}`,
      '@@ -3,1 +3,1 @@',
      `-A tug is slow ${M}. It is cheap.  `,
      `+A tug is slow ${link(2)}. It is cheap.  `,
      '@@ -8,0 +9,2 @@',
      `+${entry(2)}`,
      '+',
    ]);
    expect(closingComment.split('\n\n')).toEqual([
      'Verified: A tug is slow.',
      'Source: example\\_pilot, [Tug speeds](https://forum.example/t/9/2), Example Forum, 2026-03-07 (community, testing, v1.4.0)',
      `Cited in ${FILE} as reference 2.`,
      'No other marker points to this issue, so it can be closed.',
    ]);
    expect(warnings).toEqual([]);
  });

  it("credits a video's channel and moment, and says that other markers remain", () => {
    const manual = checkout(PAGE.replace('cheap.', `cheap.\n\nDocks leak ${M}.`));
    const { closingComment } = manual.cite({
      layout: 'videos',
      seconds: 65,
      parentUrl: 'https://video.example/c',
    });
    expect(closingComment).toContain(
      '[example\\_pilot](https://video.example/c), [Tug speeds](https://forum.example/t/9/2) at 1:05',
    );
    expect(closingComment).toContain('1 other marker still points to this issue, so it should stay open');
  });

  it('names nobody who has not agreed', () => {
    expect(JSON.stringify(checkout(PAGE).cite({ linkOnly: true }))).not.toMatch(/pilot|crawl|Tug speeds/);
  });

  it('warns of a missing version and method, and takes them from the maintainer', () => {
    const bare = { version: undefined, quote: 'Tugs crawl.' };
    expect(checkout(PAGE).cite(bare).warnings).toEqual([
      expect.stringContaining('no version'),
      expect.stringContaining('no method'),
    ]);
    const told = checkout(PAGE).cite(bare, { version: 'V2.0', method: 'observation', detail: 'Speed' });
    expect(told.reference.entry).toMatch(/ — Speed \(observation, v2\.0\)$/);
    expect(told.warnings).toEqual([]);
  });

  it.each([
    ['no list', '\n', `\n\n## References\n\n${entry(1)}\n`, 1],
    ['no list and no last line ending', '', `\n\n## References\n\n${entry(1)}`, 1],
    ['an empty list', '\n\n## References\n## Next\n', `\n\n## References\n\n${entry(1)}\n\n## Next\n`, 1],
    [
      'a wrapped entry above a rule',
      `\n\n## References\n\n${OLD}\nand more\n\n---\n`,
      `\n\n## References\n\n${OLD}\nand more\n\n${entry(2)}\n\n---\n`,
      2,
    ],
  ])('adds the entry to a page with %s', (_, end, citedEnd, number) => {
    const manual = checkout(`A tug is slow ${M}.${end}`);
    manual.cite();
    expect(manual.text()).toBe(`A tug is slow ${link(number)}.${citedEnd}`);
  });

  it('follows configured forms, and the spacing of the list', () => {
    const citation = { in_text: '[^$number]', entry: '[^$number]: $source', post: '$author, <$url>' };
    const manual = checkout(`A tug is slow ${M}.\n\n[^1]: One\n[^2]: Two\n`, { citation });
    manual.cite();
    expect(manual.text()).toBe(
      'A tug is slow [^3].\n\n[^1]: One\n[^2]: Two\n[^3]: example_pilot, <https://forum.example/t/9/2>\n',
    );
  });

  it("puts a formula's reference under its block of code", () => {
    const manual = checkout(`~~~\nv = 4 ${M}\nd = 2\n~~~\n`);
    manual.cite({ claim: { file: FILE, line: 2, text: 'v = 4' } });
    expect(manual.text()).toContain(`~~~\nv = 4\nd = 2\n~~~\n${link(1)}\n\n## References`);
  });

  it("settles only the sentence that the quote bears on, of a line's two", () => {
    const manual = checkout(`Docks leak ${M}. Tugs crawl ${M}.\n`);
    const claim = { file: FILE, line: 1, text: 'Docks leak. Tugs crawl.' };
    manual.cite({ claim });
    expect(manual.text()).toContain(`Docks leak ${M}. Tugs crawl ${link(1)}.`);
    manual.cite({ claim: { ...claim, text: 'Docks leak.' }, quote: 'My docks leak.' });
    expect(manual.text()).toContain(`Docks leak ${link(1)}. Tugs crawl ${link(1)}.`);
  });

  it('leaves a twin of the claim alone when run twice, and shares the entry when the twin is cited', () => {
    const twin = (page) => page.replace('## References', `A tug is slow ${M}.\n\n## References`);
    const manual = checkout(twin(PAGE));
    manual.cite();
    expect(() => manual.cite()).toThrow('lost its marker');
    manual.cite({ claim: { file: FILE, line: 5, text: 'A tug is slow.' } });
    expect(manual.text()).toBe(twin(CITED).replace(M, link(2)));
  });

  it.each([
    ['contradicts its claim', PAGE, { stance: 'contradicts' }],
    ['contradicts its claim for v1.4.0', PAGE, { stance: 'contradicts', laterVersion: true }],
    ['has changed', PAGE.replace('slow', 'not slow'), {}],
    ['lost its marker', CITED, {}],
    ['no marker to swap', PAGE, { claim: { text: 'A tug is slow.' } }],
    ['has changed', PAGE, { claim: { file: '../other.md', line: 1, text: 'Other.' } }],
  ])('refuses with "%s"', (problem, page, changes) => {
    const manual = checkout(page);
    expect(() => manual.cite(changes)).toThrow(problem);
    expect(manual.text()).toBe(page);
  });
});

it.skipIf(!process.env.SHARED_DIR)(
  'cites each claim of the real manual with a new id, and leaves the rest of its page as it was',
  () => {
    const settings = settingsOf();
    const manual = loadManual(join(process.env.SHARED_DIR, 'bench/manual'), settings.manual);
    const read = pageReader(settings.manual);
    const everything = manual.pages.map(({ source }) => source).join('\n');
    const tracked = manual.claims.filter(({ issues }) => issues.length > 0);
    expect(tracked).toHaveLength(415);
    for (const claim of tracked) {
      const { file, line } = claim;
      const { pages, changes } = planCitations(
        [findingOf({ claim, issue: claim.issues[0] })],
        manual,
        settings,
      );
      const [edits, { reference }] = [pages.get(file), changes[0]];
      const page = manual.pages.find((each) => each.file === file);
      const cited = applyEdits(Buffer.from(page.source), edits).toString();
      expect(everything.includes(/\{ref-[^}]+\}/.exec(reference.entry)[0]), reference.entry).toBe(false);

      const [before, after] = [page.source, cited].map((source) => source.split('\n'));
      const { raw, inCode } = page.markers.find((marker) => marker.claim === claim);
      after.splice(after.indexOf(reference.entry) - 1, 2);
      if (inCode) after.splice(after.indexOf(reference.inText), 1);
      expect(
        after.toSpliced(line - 1, 1).join('\n') === before.toSpliced(line - 1, 1).join('\n'),
        `${file}:${line}`,
      ).toBe(true);
      expect(after[line - 1].replace(reference.inText, raw) + (inCode ? ` ${raw}` : '')).toHaveLength(
        before[line - 1].length,
      );

      const others = (claims, skipped) =>
        claims
          .filter((each) => each.file === file && each.line !== skipped)
          .map(({ text, issues }) => [text, issues]);
      const again = read(file, cited);
      expect(others(again.claims, line), `${file}:${line}`).toEqual(others(manual.claims, line));
      expect(cited.split('\n').indexOf(reference.entry)).toBeGreaterThan(again.page.references.first);
    }
  },
  120_000,
);
