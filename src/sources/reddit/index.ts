import type { SourceType } from '../source';
import { CLOSING, missingSecrets, SECRETS } from './api';
import { type Cursor, cursorSchema } from './position';
import { RedditReader } from './reader';
import { type RedditSettings, redditSettings } from './settings';

export const reddit: SourceType<RedditSettings, Cursor> = {
  title: 'Reddit',
  settings: redditSettings,
  cursor: cursorSchema,
  secrets: SECRETS,
  whyOff: (_settings, { env }) => {
    const missing = missingSecrets(env);
    if (missing.length === 0) return undefined;
    return `Reddit can be read only with an approved app's credentials; set ${missing.join(' and ')}. ${CLOSING}`;
  },
  open: (settings, context) => new RedditReader(settings, context),
};
