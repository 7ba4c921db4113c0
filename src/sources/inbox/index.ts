import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const inbox: SourceType<CommonSettings, unknown> = {
  title: 'inbox',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The inbox reader is not built yet.');
  },
};
