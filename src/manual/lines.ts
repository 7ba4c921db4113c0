import { lowerBound } from '../base/lists';
import { once } from '../base/once';
import { isBlank } from './dialect/containers';
import type { LineRange, Span } from './types';

/** Returns a function that finds the values which lie on a range of lines. */
export function byLine<Value>(
  values: readonly Value[],
  rangeOf: (value: Value) => LineRange,
): (range: LineRange) => Value[] {
  const linesIn = ({ first, last }: LineRange): number[] =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const index = once(() => {
    const onLine: Record<number, Value[]> = {};
    for (const value of values) for (const line of linesIn(rangeOf(value))) (onLine[line] ??= []).push(value);
    return onLine;
  });
  return (range) => linesIn(range).flatMap((line) => index()[line] ?? []);
}

/** A page's lines, counted from 0, and where they stand in its source. */
export class Lines {
  readonly texts: string[];
  private readonly starts: number[] = [0];

  constructor(readonly source: string) {
    this.texts = source.split('\n');
    for (const text of this.texts) this.starts.push((this.starts.at(-1) ?? 0) + text.length + 1);
  }

  startOf(line: number): number {
    return Math.min(this.starts[line] ?? Infinity, this.source.length);
  }

  lineAt(offset: number): number {
    return lowerBound(this.starts, offset + 1) - 1;
  }

  endOf(line: number): number {
    return this.startOf(line) + (this.texts[line]?.length ?? 0);
  }

  /** Returns the span that removes whole lines. It also takes one blank line where two would be left together. */
  cut(first: number, last: number): Span {
    const standsAlone = isBlank(this.texts[first - 1]) && isBlank(this.texts[last + 1]);
    const isAtEnd = this.startOf(last + 1) === this.source.length;
    const [from, to] = !standsAlone
      ? [first, last]
      : isAtEnd && first > 0
        ? [first - 1, last]
        : [first, last + 1];
    return { start: this.startOf(from), end: this.startOf(to + 1) };
  }

  /** Does the same, but leaves a blank line where the lines above and below would run together. */
  cutBetweenBlocks(first: number, last: number): Span {
    const divides = !isBlank(this.texts[first - 1]) && !isBlank(this.texts[last + 1]);
    return divides ? { start: this.startOf(first), end: this.endOf(last) } : this.cut(first, last);
  }
}
