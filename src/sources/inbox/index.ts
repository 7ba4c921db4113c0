import * as z from 'zod';
import { mapping, text } from '../../base/fields';
import { commonKeys, type SourceType } from '../source';
import { type Cursor, cursorSchema, Inbox } from './inbox';

const settings = mapping({
  ...commonKeys,
  label: text.default('monitor-inbox').describe('The label that the issue form gives to a submission.'),
  developers: z
    .record(text, text)
    .default({})
    .describe("User name to the name in citations. Every other source's developers count here too."),
});

export const inbox: SourceType<z.infer<typeof settings>, Cursor> = {
  title: 'Inbox',
  settings,
  cursor: cursorSchema,
  startsWithoutBackfill: true,
  quietWhenUnused: true,
  open: ({ label }, context) => new Inbox(label, context),
};
