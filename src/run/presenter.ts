// Gives the renderers what they need from the configuration: titles, links to the manual and references.
import { isAbsolute, posix, relative, resolve, sep } from 'node:path';
import { inertText } from '../base/safe-text';
import { capitalize } from '../base/words';
import { referencesToPaste } from '../edit/reference';
import type { CitedFinding } from '../edit/types';
import type { Repository } from '../github/repository';
import type { Readable } from '../ledger/finding';
import type { SourceProgress } from '../ledger/progress';
import { isCorrection } from '../ledger/urgency';
import type { Manual } from '../manual/types';
import { permalink, type Presenter } from '../render/markdown/wording';
import type { KnownSource } from '../render/site/health';
import { SOURCE_TYPES } from '../sources/registry';
import { type Config, opensPulls } from './config/schema';

/** Returns a source's name as titles spell it. */
export function sourceTitle(name: string, type: string | undefined): string {
  return (name.toLowerCase() === type ? SOURCE_TYPES[type]?.title : undefined) ?? capitalize(name);
}

/** Lists the configured sources, then those that only the state remembers. */
export function knownSources(config: Config, sections: ReadonlyMap<string, SourceProgress>): KnownSource[] {
  const configured = new Map(Object.entries(config.sources));
  return [...new Set([...configured.keys(), ...sections.keys()])].map((name) => {
    const [settings, progress] = [configured.get(name), sections.get(name)];
    return {
      name,
      title: sourceTitle(name, settings?.type ?? progress?.type),
      enabled: settings?.enabled,
      progress,
    };
  });
}

function layoutOf(config: Config, source: string): Presenter['layout'] {
  return SOURCE_TYPES[config.sources[source]?.type ?? '']?.layout ?? 'posts';
}

export function citedFinding(finding: Readable, config: Config): CitedFinding {
  const { match, triage, excerpt, source } = finding;
  const settings = config.sources[source];
  return {
    ...excerpt,
    id: finding.id,
    claim: match?.claim ?? { file: triage?.section.file, text: '' },
    section:
      triage && (isCorrection(finding) || triage.statement)
        ? { ...triage.section, statement: triage.statement }
        : undefined,
    issue: match?.issue,
    judge: finding.judge,
    withheld: finding.withheld !== undefined,
    stance: match?.stance,
    authority: finding.authority,
    date: excerpt.publishedAt,
    url: permalink(excerpt),
    siteName: settings?.site_name ?? sourceTitle(source, settings?.type),
    layout: layoutOf(config, source),
    fromForum: SOURCE_TYPES[settings?.type ?? '']?.isForum ?? false,
    version: finding.version,
    laterVersion: finding.laterVersion,
  };
}

/** Returns the manual's folder within the repository, which is the working directory. */
export function manualFolder(cwd: string, config: Config): string {
  const folder = relative(cwd, resolve(cwd, config.manual.path));
  return folder.startsWith('..') || isAbsolute(folder) ? '' : folder.split(sep).join('/');
}

// A run has a presenter for each source. They share the manual's reference numbers, so that none is offered twice.
const referencesByManual = new WeakMap<Manual, ReturnType<typeof referencesToPaste>>();

export function createPresenter(
  source: string,
  {
    cwd,
    config,
    manual,
    fileUrl,
  }: { cwd: string; config: Config; manual: Manual; fileUrl: Repository['fileUrl'] },
): Presenter {
  return {
    layout: layoutOf(config, source),
    opensPulls: opensPulls(config),
    lineUrl: (file, line) => `${fileUrl(posix.join(manualFolder(cwd, config), file))}?plain=1#L${line}`,
    reference: (finding) => {
      const cited = citedFinding(finding, config);
      // A code block does not stop a mention in an e-mailed reply.
      const defused = {
        ...cited,
        author: inertText(cited.author),
        title: inertText(cited.title),
        quote: inertText(cited.quote),
      };
      const referenceFor = referencesByManual.get(manual) ?? referencesToPaste(manual, config.citation);
      referencesByManual.set(manual, referenceFor);
      return referenceFor(defused).entry;
    },
  };
}
