import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const discord: SourceType<CommonSettings, unknown> = {
  title: 'discord',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The discord reader is not built yet.');
  },
};
