import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const feed: SourceType<CommonSettings, unknown> = {
  title: 'feed',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The feed reader is not built yet.');
  },
};
