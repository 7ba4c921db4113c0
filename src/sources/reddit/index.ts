import type { SourceType } from '../source';
import { SHUTDOWN_NOTICE, missingSecrets, SECRETS } from './api';
import { type RedditCursor, redditCursor } from './cursor';
import { RedditReader } from './reader';
import { type RedditSettings, redditSettings } from './settings';

export const reddit: SourceType<RedditSettings, RedditCursor> = {
  title: 'Reddit',
  settings: redditSettings,
  cursor: redditCursor,
  secrets: SECRETS,
  whyOff: (_settings, { env }) => {
    const missing = missingSecrets(env);
    if (missing.length === 0) return undefined;
    return `Reddit can be read only with an approved app's credentials; set ${missing.join(' and ')}. ${SHUTDOWN_NOTICE}`;
  },
  open: (settings, context) => new RedditReader(settings, context),
};
