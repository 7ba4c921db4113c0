import { loadManual } from '../../src/manual/load';
import { manualSettings } from '../../src/manual/settings';
import { tempFolder } from '../support/bundle';

export const manualOf = (files, settings = {}) =>
  loadManual(tempFolder(files), manualSettings.parse(settings));

export const claimsOf = (page, settings = {}) => manualOf({ 'page.md': page }, settings).claims;

/** One page as different editors save it. */
export const SAVED_AS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a byte order mark': (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('—', '\x97'), 'latin1'),
};
