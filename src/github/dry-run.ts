import type { Repository, Snapshot } from './types';

/** Something that a run would have posted. */
export interface Draft {
  kind: 'comment' | 'edit' | 'issue' | 'discussion' | 'reply' | 'pull-request';
  issue?: number;
  title?: string;
  body: string;
}

function withoutCommits(snapshot: Pick<Snapshot, 'read'>): Snapshot {
  return {
    read: snapshot.read,
    commit: (_message, files) =>
      Promise.resolve(withoutCommits({ read: async (path) => files.get(path) ?? snapshot.read(path) })),
  };
}

/** The calls of a repository that only read, which are all that a dry run needs. */
export interface ReadableRepository extends Pick<Repository, 'fileUrl' | 'budget'> {
  issues: Pick<
    Repository['issues'],
    'listOpen' | 'get' | 'comments' | 'obstacle' | 'commentsAfter' | 'canWrite'
  >;
  discussions: Pick<Repository['discussions'], 'check' | 'list' | 'recentlyActive'>;
  files: { snapshot: () => Promise<Pick<Snapshot, 'read'>> };
  branches: Omit<Repository['branches'], 'draft' | 'move'>;
  pulls: Omit<Repository['pulls'], 'openOnce' | 'update'>;
}

/** Returns a repository that reads as the real one does, and adds to `drafts` in place of each write. */
export function withoutWrites(real: ReadableRepository, drafts: Draft[]): Repository {
  const keep = <Result>(draft: Draft, result: Result): Promise<Result> => {
    drafts.push(draft);
    return Promise.resolve(result);
  };
  const refuse = (): Promise<never> => Promise.reject(new Error('a dry run writes nothing'));
  return {
    ...real,
    issues: {
      ...real.issues,
      commentOnce: (issue, _marker, body) => keep({ kind: 'comment', issue, body }, ''),
      editComment: (_id, body) => keep({ kind: 'edit', body }, undefined),
      openOnce: (_marker, title, body) => keep({ kind: 'issue', title, body }, 0),
      close: () => Promise.resolve(),
    },
    discussions: {
      ...real.discussions,
      createOnce: (_marker, title, body) => keep({ kind: 'discussion', title, body }, { id: '', url: '' }),
      replyOnce: (_id, _marker, body) => keep({ kind: 'reply', body }, undefined),
    },
    files: { snapshot: async () => withoutCommits(await real.files.snapshot()) },
    branches: { ...real.branches, draft: refuse, move: refuse },
    pulls: { ...real.pulls, openOnce: refuse, update: refuse },
  };
}
