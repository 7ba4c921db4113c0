import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TextCache, textKey } from '../../src/run/text-cache';
import { tempFolder } from '../support/bundle';

const item = (id, text, more) => ({
  ...{ id, text, title: '', author: 'Ada', authority: 'community' },
  ...{ url: 'https://forum.example/1', publishedAt: '2026-03-01T00:00:00Z', ...more },
});
const day = (number) => new Date(Date.UTC(2026, 2, number));
const unjudgedTexts = (cache) => [...cache.unjudged('meaning').values()].map(({ item }) => item.text);

/** A cache with one text that the models have read, after a run has noticed that. */
function allRead() {
  const root = tempFolder();
  const [cache, first] = [new TextCache(root, 'forum'), item('1', 'Ferries sail.')];
  cache.add(first);
  cache.mark('meaning', textKey(first), { status: 'read' });
  cache.flush(day(1));
  expect(unjudgedTexts(cache)).toEqual([]);
  cache.flush(day(1));
  return { root, cache, first };
}

test('a file whose texts are all read is not opened again', () => {
  const { root, cache } = allRead();
  const path = join(root, 'forum/2026-03-01.jsonl');
  // Another text of the same length would be unread, if the file were opened.
  writeFileSync(path, readFileSync(path, 'utf8').replace('Ferries', 'Tankers'));
  expect(unjudgedTexts(cache)).toEqual([]);
});

test('such a file is opened again when it grows, or when a text in it is marked unread', () => {
  const { cache, first } = allRead();
  cache.mark('meaning', textKey(first), { status: 'run' });
  expect(unjudgedTexts(cache)).toEqual(['Ferries sail.']);

  const grown = allRead().cache;
  grown.add(item('2', 'Barges float.'));
  grown.flush(day(1));
  expect(unjudgedTexts(grown)).toEqual(['Barges float.']);
});

test('the mark that earlier releases gave a missed text still lets it draw a comment', () => {
  const { root, cache, first } = allRead();
  appendFileSync(join(root, 'forum/meaning.txt'), `\n${textKey(first)} missed`);
  expect(cache.unjudged('meaning').get(textKey(first)).mark.status).toBe('run');
});

test('the marks follow a source to its new name', () => {
  expect(unjudgedTexts(new TextCache(allRead().root, 'board', ['forum']))).toEqual([]);
});
