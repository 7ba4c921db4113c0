// This file inspects a repository for `init`: where its pages are, how they mark claims and how they cite sources.
import { posix, resolve } from 'node:path';
import { SetupError } from '../../base/errors';
import { counted } from '../../base/words';
import { readPages } from '../../manual/load';
import { manualSettings } from '../../manual/settings';
import { type CitationForm, type MarkerSurvey, surveyCitations, surveyMarkers } from '../../manual/survey';
import { exists, listFolder, readTextIfAny } from './disk';

export interface RepositorySurvey extends MarkerSurvey {
  folder: string;
  pages: number;
  citation: CitationForm;
  /** This is the path of the repository's changelog, if it has one. */
  changelog: string | undefined;
  /** This says why the pages could not be read. */
  problem?: string;
}

const CHANGELOG =
  /^(?:change-?log|changes|history|news|releases|release[-_]?notes)(?:\.md|\.markdown|\.txt)?$/i;
const VERSION_LINE = /^(?:#+ .{0,60}?|\W{0,4}(?:version |v)?)\d+\.\d/im;
const PROJECT_FILE =
  /^(?:readme|change|history|news|release|contributing|code.of.conduct|licen[cs]e|security)/i;
const MKDOCS = /^mkdocs\.ya?ml$/;

/** Each entry is a site generator's configuration file, its setting for the pages' folder, and that setting's default. */
const GENERATORS: readonly [file: RegExp, setting: RegExp | undefined, folder: string][] = [
  [/^book\.toml$/, /^src *= *["']([^"'\n]+)/m, 'src'],
  [MKDOCS, /^docs_dir: *["']?([^"'#\n]+)/m, 'docs'],
  [/^docusaurus\.config\.[cm]?[jt]s$/, /\bdocs: *\{[^{}]*?\bpath: *["']([^"'\n]+)/, 'docs'],
  [/^hugo\.(?:toml|ya?ml)$|^config\.toml$/, /^contentDir *[=:] *["']?([^"'#\n]+)/m, 'content'],
  [/^astro\.config\.m?[jt]s$/, undefined, 'src/content/docs'],
  [/^\.(?:vite|vue)press$/, undefined, '.'],
];

/** Lists the paths in the root and one folder down, which is where a site generator keeps its configuration. */
function pathsNearRoot(root: string): string[] {
  const names = listFolder(root, '');
  const folders = names.filter((name) => !name.startsWith('.') && name !== 'node_modules');
  return [
    ...names,
    ...folders.flatMap((folder) => listFolder(root, folder).map((name) => `${folder}/${name}`)),
  ];
}

/** Tests whether docs/ has pages, and no other top folder has. The root may still hold a README and the like. */
function hasAllPagesInDocs(root: string): boolean {
  const pages = pathsNearRoot(root).filter(
    (path) => /\.mdx?$/i.test(path) && !PROJECT_FILE.test(posix.basename(path)),
  );
  return pages.length > 0 && pages.every((path) => path.startsWith('docs/'));
}

/** Returns the folder that the repository's site is built from, or else docs/ if the pages are there, or else the root. */
export function pagesFolderIn(root: string): string {
  const folders = pathsNearRoot(root).flatMap((path) => {
    const [, setting, usual] = GENERATORS.find(([file]) => file.test(posix.basename(path))) ?? [];
    const folder = setting?.exec(readTextIfAny(root, path) ?? '')?.[1]?.trim() ?? usual;
    return folder === undefined ? [] : posix.join(posix.dirname(path), folder, '.');
  });
  const isDocs =
    !exists(root, '_config.yml') && (exists(root, 'docs/_config.yml') || hasAllPagesInDocs(root));
  return (
    folders.find((folder) => !folder.startsWith('..') && exists(root, folder)) ?? (isDocs ? 'docs' : '.')
  );
}

/** Finds an MkDocs configuration that lacks the footnotes extension, without which footnotes show as raw text. */
export function mkdocsWithoutFootnotes(root: string): string | undefined {
  const switchesOn =
    /^[^#\n]*(?:\bfootnotes|[\s.[]extra)\b(?!:)|^[ -]+(?:markdown\.extensions\.)?footnotes:/m;
  return pathsNearRoot(root).find(
    (path) => MKDOCS.test(posix.basename(path)) && !switchesOn.test(readTextIfAny(root, path) ?? ''),
  );
}

/** Looks in the root and in the manual's folder. A page named "History" need not be one, so it must name a version. */
function findChangelog(root: string, folder: string): string | undefined {
  return ['.', folder]
    .flatMap((each) =>
      listFolder(root, each)
        .filter((name) => CHANGELOG.test(name))
        .map((name) => posix.join(each, name)),
    )
    .find((path) => VERSION_LINE.test(readTextIfAny(root, path) ?? ''));
}

export function surveyRepository(root: string, folder: string): RepositorySurvey {
  let pages: [string, string][] = [];
  let problem: string | undefined;
  try {
    pages = readPages(resolve(root, folder.replaceAll('\\', '/')), manualSettings.parse({}).exclude);
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    problem = error.message;
  }
  const [citation, changelog] = [surveyCitations(pages), findChangelog(root, folder)];
  return { folder, pages: pages.length, ...surveyMarkers(pages), citation, changelog, problem };
}

export function describeSurvey(survey: RepositorySurvey): string[] {
  const { folder, pages, forms, claims, chores, citation, changelog, problem } = survey;
  if (problem) return [problem];
  const untracked = claims.filter(({ issues }) => issues.length === 0).length;
  const found = `${counted(pages, 'page')} in ${folder === '.' ? 'the root' : folder}`;
  return [
    forms.length > 0
      ? `Found ${counted(claims.length, 'claim')} on the ${found}, with these markers:`
      : `Found no marker on the ${found}. Mark a statement like "(unverified #12)", or set manual.markers.`,
    forms.length === 0 &&
      changelog !== undefined &&
      `Without markers, the monitor's use is to check these pages against ${changelog}: it finds what each release makes stale. Try it now with "aurora-monitor check ${changelog}".`,
    ...forms.map(({ example, count }) => `- ${example} (${count})`),
    chores > 0 && `Left out, as they only list work to do: ${counted(chores, 'note')}.`,
    untracked > 0 && `Claims that name no issue: ${untracked}. So issues.required is false.`,
    citation.count > 0
      ? `Citations take the form ${citation.inText}, like the pages' own ${counted(citation.count, 'reference')}.`
      : 'Citations will be Markdown footnotes, as the pages have no references yet.',
  ].filter((line) => typeof line === 'string');
}
