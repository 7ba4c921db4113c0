// This file keeps the monitor's files out of a Jekyll site. Jekyll publishes every file that its configuration does
// not exclude, which would include the state and the evidence.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { loadAll } from 'js-yaml';
import * as z from 'zod';
import { ignoringErrors } from '../../base/errors';
import { isPlainFile, exists, readTextIfAny } from './disk';
import type { FileChange } from './plan';
import { PRESET_FOLDER } from './shipped';
import { type RepositoryLayout, yamlScalar } from './workflows';

/** These are Jekyll's default exclusions. In Jekyll 3, which GitHub Pages runs, an `exclude` list replaces them. */
const JEKYLL_EXCLUDES = [
  'Gemfile',
  'Gemfile.lock',
  'node_modules',
  'vendor/bundle/',
  'vendor/cache/',
  'vendor/gems/',
  'vendor/ruby/',
];
const EXCLUDE_KEY = /^exclude *:[ \t]*/m;

const siteSchema = z.looseObject({ source: z.string().nullish(), exclude: z.array(z.unknown()).nullish() });

function parseSite(text: string): z.infer<typeof siteSchema> | undefined {
  return ignoringErrors(() => siteSchema.parse(loadAll(text, { json: true })[0] ?? {}));
}

/** Finds Jekyll's configuration. Hexo and Jupyter Book also use _config.yml, and GitHub Pages runs Jekyll without it. */
function jekyllFileIn(root: string): string | undefined {
  const file = ['_config.yml', '_config.yaml', '_config.toml'].find((name) => exists(root, name));
  const isOtherGenerator =
    file && (exists(root, '_toc.yml') || /^source_dir:/m.test(readTextIfAny(root, file) ?? ''));
  if (file) return isOtherGenerator ? undefined : file;
  const isOnPages = exists(root, 'CNAME') && !exists(root, '.nojekyll');
  const usesGem =
    /\b(?:jekyll|github-pages)\b/.test(readTextIfAny(root, 'Gemfile') ?? '') &&
    !exists(root, 'docs/_config.yml');
  return isOnPages || usesGem ? '_config.yml' : undefined;
}

/** Lists the monitor's files and folders that Jekyll would publish. It skips names that start with "." or "_". */
function publishedPaths(layout: RepositoryLayout, written: readonly string[], source: string): string[] {
  const { config, actionFolder } = layout;
  const stored = [config.state.path, `${posix.dirname(config.state.path)}/evidence/`];
  const ownFolders = [`${PRESET_FOLDER}/`, posix.join(actionFolder, 'action/')];
  const paths = [...written, ...(config.state.branch ? [] : stored), `${config.cache.path}/`]
    .map((path) => posix.normalize(path))
    .map((path) => ownFolders.find((folder) => path.startsWith(folder)) ?? path);
  const prefix = posix.join(source, '/').replace(/^\.?\//, '');
  const inSite = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return [...new Set(inSite)].filter((path) => !/^\/|(?:^|\/)[._]/.test(path));
}

function withExcluded(text: string, paths: readonly string[]): string {
  const key = EXCLUDE_KEY.exec(text);
  const items = (all: readonly string[], indent = '  '): string =>
    all.map((path) => `\n${indent}- ${yamlScalar(path)}`).join('');
  if (!key) return `${text.trimEnd()}\n\nexclude:${items([...JEKYLL_EXCLUDES, ...paths])}\n`.trimStart();
  const [head, rest] = [text.slice(0, key.index + key[0].length), text.slice(key.index + key[0].length)];
  const bracket = /^\s*\[/.exec(rest)?.[0];
  if (bracket)
    return `${head}${bracket}${paths.map((path) => `${JSON.stringify(path)}, `).join('')}${rest.slice(bracket.length)}`;
  const indent = /^(?:#.*)?(?:\n *(?:#.*)?)*?\n( *)- /.exec(rest)?.[1];
  return head + rest.replace(/^.*/, (comment) => comment + items(paths, indent));
}

/** Plans the edit that excludes the paths in `written`, the state and the cache from the site. */
export function planJekyllExcludes(layout: RepositoryLayout, written: readonly string[]): FileChange[] {
  const { root } = layout;
  const path = jekyllFileIn(root);
  if (!path) return [];
  const before = readTextIfAny(root, path) ?? '';
  const site = parseSite(before);
  const excluded = site?.exclude ?? [];
  const isExcluded = (ours: string): boolean =>
    excluded.includes(ours) || excluded.includes(ours.replace(/\/$/, ''));
  const missing = publishedPaths(layout, written, site?.source ?? '.').filter((ours) => !isExcluded(ours));
  if (missing.length === 0) return [];

  const text = withExcluded(before, missing);
  const after = parseSite(text);
  const isSafeEdit =
    site &&
    after &&
    [...missing, ...excluded].every((entry) => after.exclude?.includes(entry)) &&
    isDeepStrictEqual({ ...site, exclude: [] }, { ...after, exclude: [] });
  const list = missing.join(', ');
  const effect = `keeps ${list} out of the Jekyll site.`;
  if (!exists(root, path)) return [{ path, outcome: 'written', text, note: `It ${effect}` }];
  if (isSafeEdit && isPlainFile(root, path) && !path.endsWith('.toml'))
    return [{ path, outcome: 'updated', text, note: `Its "exclude" now ${effect}` }];
  return [{ path, outcome: 'kept', note: `Add ${list} to its "exclude" by hand, or Jekyll publishes them.` }];
}
