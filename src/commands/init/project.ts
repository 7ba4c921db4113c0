// What `init` learns of a repository before it writes: where the pages are, and how they mark and cite.
import { posix, resolve } from 'node:path';
import { SetupError } from '../../base/errors';
import { counted } from '../../base/words';
import { readPages } from '../../manual/load';
import { manualSettings } from '../../manual/settings';
import { type CitationForm, type MarkerSurvey, surveyCitations, surveyMarkers } from '../../manual/survey';
import { isTaken, namesIn, textAt } from './disk';

export interface Survey extends MarkerSurvey {
  folder: string;
  pages: number;
  citation: CitationForm;
  /** Why the pages could not be read. */
  problem?: string;
}

const MKDOCS = /^mkdocs\.ya?ml$/;

/** A generator's own file, the setting in it that names the pages' folder, and that setting's default. */
const GENERATORS: readonly [file: RegExp, setting: RegExp | undefined, folder: string][] = [
  [/^book\.toml$/, /^src *= *["']([^"'\n]+)/m, 'src'],
  [MKDOCS, /^docs_dir: *["']?([^"'#\n]+)/m, 'docs'],
  [/^docusaurus\.config\.[cm]?[jt]s$/, /\bdocs: *\{[^{}]*?\bpath: *["']([^"'\n]+)/, 'docs'],
  [/^hugo\.(?:toml|ya?ml)$|^config\.toml$/, /^contentDir *[=:] *["']?([^"'#\n]+)/m, 'content'],
  [/^astro\.config\.m?[jt]s$/, undefined, 'src/content/docs'],
  [/^\.(?:vite|vue)press$/, undefined, '.'],
];

/** The paths in the root and one folder down, where a site's generator has its file. */
function nearPaths(root: string): string[] {
  const names = namesIn(root, '');
  const folders = names.filter((name) => !name.startsWith('.') && name !== 'node_modules');
  return [...names, ...folders.flatMap((folder) => namesIn(root, folder).map((name) => `${folder}/${name}`))];
}

/** The folder that the repository's site is built from, or else its root. */
export function pagesFolderIn(root: string): string {
  const folders = nearPaths(root).flatMap((path) => {
    const [, setting, usual] = GENERATORS.find(([file]) => file.test(posix.basename(path))) ?? [];
    const folder = setting?.exec(textAt(root, path) ?? '')?.[1]?.trim() ?? usual;
    return folder === undefined ? [] : posix.join(posix.dirname(path), folder, '.');
  });
  const isPagesSite = isTaken(root, 'docs/_config.yml') && !isTaken(root, '_config.yml');
  return (
    folders.find((folder) => !folder.startsWith('..') && isTaken(root, folder)) ??
    (isPagesSite ? 'docs' : '.')
  );
}

/** MkDocs shows a footnote as typed unless an extension is switched on. */
export function mkdocsWithoutFootnotes(root: string): string | undefined {
  const switchesOn =
    /^[^#\n]*(?:\bfootnotes|[\s.[]extra)\b(?!:)|^[ -]+(?:markdown\.extensions\.)?footnotes:/m;
  return nearPaths(root).find(
    (path) => MKDOCS.test(posix.basename(path)) && !switchesOn.test(textAt(root, path) ?? ''),
  );
}

export function survey(root: string, folder: string): Survey {
  let pages: [string, string][] = [];
  let problem: string | undefined;
  try {
    pages = readPages(resolve(root, folder.replaceAll('\\', '/')), manualSettings.parse({}).exclude);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    problem = error.message;
  }
  return { folder, pages: pages.length, ...surveyMarkers(pages), citation: surveyCitations(pages), problem };
}

export function describeSurvey({
  folder,
  pages,
  forms,
  claims,
  chores,
  citation,
  problem,
}: Survey): string[] {
  if (problem) return [problem];
  const untracked = claims.filter(({ issues }) => issues.length === 0).length;
  const found = `${counted(pages, 'page')} in ${folder === '.' ? 'the root' : folder}`;
  return [
    forms.length > 0
      ? `Found ${counted(claims.length, 'claim')} on the ${found}, with these markers:`
      : `Found no marker on the ${found}. Mark a statement like "(unverified #12)", or set manual.markers.`,
    ...forms.map(({ example, count }) => `- ${example} (${count})`),
    chores > 0 && `Left out, as they only list work to do: ${counted(chores, 'note')}.`,
    untracked > 0 && `Claims that name no issue: ${untracked}. So issues.required is false.`,
    citation.count > 0
      ? `Citations take the form ${citation.inText}, like the pages' own ${counted(citation.count, 'reference')}.`
      : 'Citations will be Markdown footnotes, as the pages have no references yet.',
  ].filter((line) => typeof line === 'string');
}
