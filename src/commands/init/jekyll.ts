// Jekyll publishes every file that its configuration does not exclude: the bundles, the state, the evidence.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { loadAll } from 'js-yaml';
import * as z from 'zod';
import { isPlainFile, isTaken, textAt } from './disk';
import type { Change } from './plan';
import { PRESET_FOLDER } from './shipped';
import { type Layout, scalar } from './workflows';

/** Up to Jekyll 3, which GitHub Pages runs, an `exclude` list takes the place of these. */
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
  try {
    return siteSchema.parse(loadAll(text, { json: true })[0] ?? {});
  } catch {
    return undefined;
  }
}

/** Hexo and Jupyter Book have a _config.yml too. GitHub Pages runs Jekyll without one. */
function jekyllFileIn(root: string): string | undefined {
  const file = ['_config.yml', '_config.yaml', '_config.toml'].find((name) => isTaken(root, name));
  if (file)
    return isTaken(root, '_toc.yml') || /^source_dir:/m.test(textAt(root, file) ?? '') ? undefined : file;
  const isOnPages = isTaken(root, 'CNAME') && !isTaken(root, '.nojekyll');
  const usesGem =
    /\b(?:jekyll|github-pages)\b/.test(textAt(root, 'Gemfile') ?? '') && !isTaken(root, 'docs/_config.yml');
  return isOnPages || usesGem ? '_config.yml' : undefined;
}

/** Our files and folders within the site's source. Jekyll skips by itself what starts with "." or "_". */
function exposedPaths(
  { config, actionFolder }: Layout,
  written: readonly string[],
  source: string,
): string[] {
  const stored = [config.state.path, `${posix.dirname(config.state.path)}/evidence/`];
  const paths = [...written, ...(config.state.branch ? [] : stored), `${config.cache.path}/`].map((path) => {
    const normal = posix.normalize(path);
    const folder = [`${PRESET_FOLDER}/`, posix.join(actionFolder, 'action/')].find((own) =>
      normal.startsWith(own),
    );
    return folder ?? normal;
  });
  const prefix = posix.join(source, '/').replace(/^\.?\//, '');
  const inSite = paths.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
  return [...new Set(inSite)].filter((path) => !/^\/|(?:^|\/)[._]/.test(path));
}

function withExcluded(text: string, paths: readonly string[]): string {
  const key = EXCLUDE_KEY.exec(text);
  const items = (all: readonly string[], indent = '  '): string =>
    all.map((path) => `\n${indent}- ${scalar(path)}`).join('');
  if (!key) return `${text.trimEnd()}\n\nexclude:${items([...JEKYLL_EXCLUDES, ...paths])}\n`.trimStart();
  const [head, rest] = [text.slice(0, key.index + key[0].length), text.slice(key.index + key[0].length)];
  const bracket = /^\s*\[/.exec(rest)?.[0];
  if (bracket)
    return `${head}${bracket}${paths.map((path) => `${JSON.stringify(path)}, `).join('')}${rest.slice(bracket.length)}`;
  const indent = /^(?:#.*)?(?:\n *(?:#.*)?)*?\n( *)- /.exec(rest)?.[1];
  return head + rest.replace(/^.*/, (comment) => comment + items(paths, indent));
}

/** @param written the paths of the files that `init` gives a repository */
export function jekyllChanges(root: string, layout: Layout, written: readonly string[]): Change[] {
  const path = jekyllFileIn(root);
  if (!path) return [];
  const before = textAt(root, path) ?? '';
  const site = parseSite(before);
  const excluded = site?.exclude ?? [];
  const isExcluded = (ours: string): boolean =>
    excluded.includes(ours) || excluded.includes(ours.replace(/\/$/, ''));
  const missing = exposedPaths(layout, written, site?.source ?? '.').filter((ours) => !isExcluded(ours));
  if (missing.length === 0) return [];

  const text = withExcluded(before, missing);
  const after = parseSite(text);
  const isSound =
    site &&
    after &&
    [...missing, ...excluded].every((entry) => after.exclude?.includes(entry)) &&
    isDeepStrictEqual({ ...site, exclude: [] }, { ...after, exclude: [] });
  const list = missing.join(', ');
  if (!isTaken(root, path))
    return [{ path, outcome: 'written', text, note: `It keeps ${list} out of the Jekyll site.` }];
  if (isSound && isPlainFile(root, path) && !path.endsWith('.toml'))
    return [
      { path, outcome: 'updated', text, note: `Its "exclude" now keeps ${list} out of the Jekyll site.` },
    ];
  return [{ path, outcome: 'kept', note: `Add ${list} to its "exclude" by hand, or Jekyll publishes them.` }];
}
