import type { Span } from './types';

export const overlaps = (one: Span, other: Span): boolean => one.start < other.end && other.start < one.end;

export const isSameSpan = (one: Span, other: Span | undefined): boolean =>
  one.start === other?.start && one.end === other.end;
