import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const smf: SourceType<CommonSettings, unknown> = {
  title: 'smf',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The smf reader is not built yet.');
  },
};
