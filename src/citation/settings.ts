import type { z } from 'zod';
import { mapping } from '../config/fields';

export const citationSettings = mapping({});

export type CitationSettings = z.infer<typeof citationSettings>;
