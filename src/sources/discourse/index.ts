import { z } from 'zod';
import { commonKeys, type CommonSettings, type SourceType } from '../source';

export const discourse: SourceType<CommonSettings, unknown> = {
  title: 'discourse',
  settings: z.looseObject(commonKeys),
  cursor: z.unknown(),
  open: () => {
    throw new Error('The discourse reader is not built yet.');
  },
};
