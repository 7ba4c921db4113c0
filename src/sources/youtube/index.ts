import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const youtube: SourceType<CommonSettings, unknown> = {
  title: 'youtube',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The youtube reader is not built yet.');
  },
};
