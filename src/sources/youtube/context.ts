import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Fetcher } from '../../http/types';
import type { World } from '../../base/world';
import type { SourceContext } from '../source';
import { type Channel, readChannels } from './channels/file';
import { DataApi } from './listing/data-api';
import { DEFAULT_DICTIONARY, type YoutubeSettings } from './settings';
import { type Corrector, createCorrector } from './terms/corrections';
import { readDictionary } from './terms/dictionary';
import { SubjectTerms } from './terms/subject-terms';
import { YtDlp } from './yt-dlp/client';

/** The services and settings that the parts of the reader share during one run. */
export interface YoutubeContext {
  settings: YoutubeSettings;
  world: World;
  http: Fetcher;
  channels: readonly Channel[];
  api: DataApi | undefined;
  ytDlp: YtDlp;
  subjectTerms: SubjectTerms;
  correct: Corrector;
  /** The monthly search's words, unless there is to be none. */
  query: string | undefined;
  leads: readonly string[];
}

export function createContext(
  settings: YoutubeSettings,
  { world, http, terms, leads }: SourceContext,
): YoutubeContext {
  const dictionaryPath = resolve(world.cwd, settings.dictionary);
  const hasNoDictionary =
    dictionaryPath === resolve(world.cwd, DEFAULT_DICTIONARY) && !existsSync(dictionaryPath);
  const dictionary = hasNoDictionary ? { corrections: [], terms: [] } : readDictionary(dictionaryPath);
  const names = [...terms.configured, ...settings.terms, ...terms.subject];
  return {
    settings,
    world,
    http,
    leads,
    channels: readChannels(resolve(world.cwd, settings.channels)),
    api: DataApi.ifKeyIsSet(settings, world, http),
    ytDlp: new YtDlp(settings, world),
    subjectTerms: new SubjectTerms(names, terms.glossary, dictionary.terms),
    correct: createCorrector(dictionary.corrections, [
      ...dictionary.terms,
      ...terms.configured,
      ...terms.glossary,
    ]),
    query: settings.search === true ? names[0] : settings.search || undefined,
  };
}
