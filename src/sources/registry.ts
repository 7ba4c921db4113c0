import { discord } from './discord';
import { discourse } from './discourse';
import { feed } from './feed';
import { inbox } from './inbox';
import { reddit } from './reddit';
import { smf } from './smf';
import type { CommonSettings, SourceType } from './source';
import { youtube } from './youtube';

export type AnySourceType = SourceType<CommonSettings, unknown>;

/** Sound because a type only ever gets back the settings and cursors that its own schemas parsed. */
function registered<Settings extends CommonSettings, Cursor>(
  type: SourceType<Settings, Cursor>,
): AnySourceType {
  return type as unknown as AnySourceType;
}

/** By the `type` that the configuration gives. */
export const SOURCE_TYPES: Readonly<Record<string, AnySourceType>> = {
  discourse: registered(discourse),
  smf: registered(smf),
  youtube: registered(youtube),
  reddit: registered(reddit),
  discord: registered(discord),
  feed: registered(feed),
  inbox: registered(inbox),
};
