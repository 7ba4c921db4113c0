import { changelog } from './changelog';
import { discord } from './discord';
import { discourse } from './discourse';
import { feed } from './feed';
import { inbox } from './inbox';
import { reddit } from './reddit';
import { smf } from './smf';
import type { CommonSettings, SourceType } from './source';
import { youtube } from './youtube';

export type AnySourceType = SourceType<CommonSettings, unknown>;

const TYPES = { discourse, smf, youtube, reddit, discord, feed, changelog, inbox };

/**
 * The source types, by the `type` in the configuration. The cast is safe because a type only ever gets back the
 * settings and cursors that its own schemas parsed.
 */
export const SOURCE_TYPES = TYPES as unknown as Readonly<Record<string, AnySourceType>>;
