import { compareVersions } from '../base/versions';
import type { Span } from '../manual/types';
import type { ParsedPost } from './retrieve/parsed-post';
import { versionIn } from './text/versions';
import type { Passage } from './types';

/** The version that the source gave the post, or else the one that the quote, the title or the text names. */
function versionOf(quote: string, parsed: ParsedPost): string | undefined {
  if (parsed.post.version !== undefined) return parsed.post.version;
  // A line of a changes list that recalls an older version is still about the list's own.
  const named = [versionIn(quote), parsed.titleVersion()].filter((version) => version !== undefined);
  return named.sort(compareVersions).at(-1) ?? parsed.textVersion();
}

/** The version of the post as a whole. */
export const postVersion = (parsed: ParsedPost): string | undefined => versionOf('', parsed);

/** The post's own text at a span, with the version that it is about. */
export function passageAt(parsed: ParsedPost, span: Span): Passage {
  const quote = parsed.textAt(span);
  const version = versionOf(quote, parsed);
  const baseline = parsed.indexes.settings.manual.version;
  const laterVersion =
    baseline !== undefined && version !== undefined && compareVersions(version, baseline) > 0;
  return { quote, start: span.start, version, laterVersion };
}
