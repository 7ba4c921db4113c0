import type { z } from 'zod';
import { mapping } from '../config/fields';

export const matchSettings = mapping({});

export type MatchSettings = z.infer<typeof matchSettings>;
