import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const reddit: SourceType<CommonSettings, unknown> = {
  title: 'reddit',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The reddit reader is not built yet.');
  },
};
