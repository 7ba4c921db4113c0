import type * as z from 'zod';
import { mapping, text } from '../../base/fields';
import { developersKey } from '../shared/developers';
import { commonKeys, type SourceType } from '../source';
import { type InboxCursor, inboxCursor, InboxReader } from './reader';

const settings = mapping({
  ...commonKeys,
  label: text.default('monitor-inbox').describe('The label that the issue form gives to a submission.'),
  developers: developersKey.describe(
    "User name to the name in citations. Every other source's developers count here too.",
  ),
});

export const inbox: SourceType<z.infer<typeof settings>, InboxCursor> = {
  title: 'Inbox',
  settings,
  cursor: inboxCursor,
  startsWithoutBackfill: true,
  quietWhenUnused: true,
  open: ({ label }, context) => new InboxReader(label, context),
};
