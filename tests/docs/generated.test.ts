import { load } from 'js-yaml';
import { expect, test } from 'vitest';
import { generatedFiles } from '../../scripts/generate/files';
import { ROOT } from '../support/bundle';
import { read } from './support';

test.each(Object.entries(await generatedFiles(ROOT)))('%s is current', (path, text) => {
  expect(read(path), `Run "npm run schema" to update ${path}.`).toBe(text);
});

test("the Action's page has its inputs, their defaults and its outputs", () => {
  const { inputs, outputs } = load(read('action.yml'));
  const rows = read('docs/reference/action.md').split('\n');
  for (const [name, field] of Object.entries({ ...inputs, ...outputs }))
    expect(rows.find((row) => row.startsWith(`| \`${name}\``))).toContain(field.default ?? '');
});
