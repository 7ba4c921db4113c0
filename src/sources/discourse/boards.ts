import { unknownWord } from '../../base/suggest';
import { messageOf } from '../../base/errors';
import { HttpError } from '../../http/responses';
import type { Log } from '../../base/log';
import { isBoardId } from '../shared/forum';
import type { DiscourseCategory, DiscourseApi } from './api';

export interface Board {
  name: string | undefined;
  /** The index of the board or its parent in `boards`, or -1. */
  rank: number;
  isRead: boolean;
}

export type BoardOf = (categoryId: number | undefined) => Board;

function idsOf(board: string, categories: readonly DiscourseCategory[]): number[] {
  const wanted = board.toLowerCase();
  const ids = categories
    .filter(({ id, name, slug }) => [String(id), name.toLowerCase(), slug?.toLowerCase()].includes(wanted))
    .map(({ id }) => id);
  if (ids.length > 0) return ids;
  if (isBoardId(board) && categories.length === 0) return [Number(board)];
  // Going on would record that board's posts as seen, unread.
  const names = categories.map(({ name }) => name);
  throw new Error(`In "boards": ${unknownWord('category', board, names)}. Only public ones can be read.`);
}

/** Fetches the categories. If that fails, the run goes on only if they do not decide what is read. */
export async function loadBoards(api: DiscourseApi, boards: readonly string[], log: Log): Promise<BoardOf> {
  const categories = await api.categories().catch((error: unknown) => {
    const isAbsent = error instanceof HttpError && error.status === 404;
    if (boards.length > 0 && !(isAbsent && boards.every(isBoardId))) throw error;
    log.info(`Posts will lack their category's name: ${messageOf(error)}`);
    return [];
  });
  const byId = new Map(categories.map((category) => [category.id, category]));
  const ranked = boards.map((board) => idsOf(board, categories));
  const rankOf = (id: number | undefined): number => ranked.findIndex((ids) => ids.includes(id ?? NaN));

  return (id) => {
    const category = byId.get(id ?? NaN);
    const parent = byId.get(category?.parent_category_id ?? NaN);
    const rank = [id, parent?.id, parent?.parent_category_id].map(rankOf).find((each) => each >= 0) ?? -1;
    return { name: category?.name, rank, isRead: boards.length === 0 || rank >= 0 };
  };
}
