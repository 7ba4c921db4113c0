/** Appends a value to the list that a map holds under a key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Does what the built-in `flatMap` does with lists, but more quickly. It is for the matcher's inner loops. */
export function flatMap<Value, Result>(
  values: readonly Value[],
  resultsOf: (value: Value) => readonly Result[],
): Result[] {
  const results: Result[] = [];
  for (const value of values) for (const result of resultsOf(value)) results.push(result);
  return results;
}

/**
 * Does what `matchAll` does, without its copy of the pattern, which costs more than searching a short text.
 * @param pattern has the flag `g`, and matches no empty text
 */
export function allMatches(pattern: RegExp, text: string): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  for (let match; (match = pattern.exec(text));) matches.push(match);
  return matches;
}

export function groupBy<Value, Key>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) addTo(groups, keyOf(value), value);
  return groups;
}

/** Returns the index of the first of some ascending numbers that is at least a value, by binary search. */
export function lowerBound(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((ascending[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Keeps the last value with each id, in the place of the first. */
export function uniqueById<Value extends { id: string }>(values: readonly Value[]): Value[] {
  return [...new Map(values.map((value) => [value.id, value])).values()];
}

/** Counts each value, and puts the commonest first. */
export function countValues<Value>(values: readonly Value[]): [value: Value, count: number][] {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one);
}
