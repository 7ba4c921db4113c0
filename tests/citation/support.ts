import { citationSettings } from '../../src/render/citation/settings';
import { manualSettings } from '../../src/manual/settings';

export const settingsOf = ({ manual = {}, citation = {} } = {}) => ({
  manual: manualSettings.parse(manual),
  citation: citationSettings.parse(citation),
});

export const findingOf = (changes = {}) => ({
  claim: { file: '2.1-tugs.md', line: 3, text: 'A tug is slow.' },
  issue: 7,
  quote: 'I tested it: tugs crawl.',
  author: 'example_pilot',
  authority: 'community',
  url: 'https://forum.example/t/9/2',
  title: 'Tug speeds',
  date: '2026-03-07T23:30:00Z',
  siteName: 'Example Forum',
  layout: 'posts',
  version: '1.4.0',
  stance: 'supports',
  ...changes,
});
