import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { decodeBody } from '../../src/http/charset';
import { HttpError, readJson } from '../../src/http/responses';
import { retryAfterMs } from '../../src/base/retry-after';

const SEEDED = { seed: 1, numRuns: 200 };
const schema = z.object({ posts: z.array(z.number()) });
const answer = (fields) => ({
  status: 200,
  url: 'https://site.example/a?key=hidden',
  headers: new Headers(),
  text: '',
  ...fields,
});

function refusalOf(response) {
  try {
    readJson(response, schema);
  } catch (error) {
    expect(error).toBeInstanceOf(HttpError);
    expect(error.status).toBe(response.status);
    expect(error.message).not.toContain('hidden');
    return error.message;
  }
}

test.each([
  ['blocked the monitor', { text: '<html><title>Just a moment...</title>' }],
  ['blocked the monitor', { status: 403, headers: new Headers({ 'cf-mitigated': 'challenge' }) }],
  ['asks for a login', { redirected: true, url: 'https://site.example/login', text: '<html>' }],
  ['an HTML page in place of JSON', { text: '\n<!DOCTYPE html><html>' }],
  ['an empty answer', {}],
  ['cut off or broken', { text: '{"posts":[1' }],
  ['unexpected shape, at "posts.0"', { text: '{"posts":["a"]}' }],
  ['HTTP 401: it wants credentials', { status: 401 }],
  ['HTTP 404: there is nothing there', { status: 404 }],
  ['HTTP 429: too many requests', { status: 429 }],
  ['HTTP 502: the site is down', { status: 502, text: '<html>' }],
])('refuses with "%s"', (words, fields) => expect(refusalOf(answer(fields))).toContain(words));

test('a post that speaks of being blocked is no block page', () => {
  expect(readJson(answer({ text: '{"posts":[1],"text":"You have been blocked"}' }), schema)).toEqual({
    posts: [1],
  });
});

test('any other answer is refused in a sentence', () => {
  fc.assert(
    fc.property(fc.integer({ min: 200, max: 599 }), fc.oneof(fc.string(), fc.json()), (status, text) => {
      expect(refusalOf(answer({ status, text }))).toMatch(/^https:\/\/site\.example\/a .*\.$/);
    }),
    SEEDED,
  );
});

const prolog = (charset) => `<?xml version="1.0" encoding="${charset}"?>`;

test.each([
  ['it’s €5', 'windows-1252', 'text/xml; charset=ISO-8859-1'],
  ['it’s €5', 'windows-1252', null],
  [`${prolog('KOI8-R')}Привет`, 'koi8-r', 'text/xml'],
  [`${prolog('ISO-8859-1')}café`, 'latin1', 'text/xml; charset=utf-8'],
  [`${prolog('UTF-8')}café`, 'utf-8', 'text/xml; charset=iso-8859-1'],
  [`${prolog('UTF-16')}café`, 'utf-8', null],
  ['日本語', 'shift_jis', 'text/xml; charset="Shift_JIS"'],
  ['café', 'utf-8', 'text/xml; charset=base64'],
])('decodes %s, sent in %s as %s', (text, charset, type) => {
  expect(decodeBody(iconv.encode(text, charset), type)).toBe(text);
});

test('a byte order mark outranks any declared charset', () => {
  const charsets = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be');
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), charsets, fc.string(), (text, charset, label) => {
      expect(
        decodeBody(iconv.encode(`<${text}`, charset, { addBOM: true }), `text/xml; charset=${label}`),
      ).toBe(`<${text}`);
    }),
    SEEDED,
  );
});

test('Retry-After gives the same wait in both of its forms', () => {
  const now = new Date('2026-03-01T12:00:00Z');
  fc.assert(
    fc.property(fc.nat(10_000_000), (seconds) => {
      for (const form of [String(seconds), new Date(now.getTime() + seconds * 1000).toUTCString()]) {
        expect(retryAfterMs(new Headers({ 'retry-after': form }), now)).toBe(seconds * 1000);
      }
    }),
    SEEDED,
  );
});
