import type { z } from 'zod';
import { mapping, wholeNumber } from '../base/fields';

export const httpSettings = mapping({
  delay_ms: wholeNumber().default(1000).describe('The wait between two requests to one host.'),
  retry_base_ms: wholeNumber()
    .default(2000)
    .describe("The first retry's wait, GitHub's too. Later ones double."),
  timeout_ms: wholeNumber(1).default(30_000).describe("The time for one request and its body, GitHub's too."),
});

export type HttpSettings = z.infer<typeof httpSettings>;
