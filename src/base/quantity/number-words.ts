// The English words for numbers.

export const NUMBER_WORDS: ReadonlyMap<string, number> = new Map([
  ...`zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
  eighteen nineteen`
    .split(/\s+/)
    .map((word, value) => [word, value] as const),
  ...'twenty thirty forty fifty sixty seventy eighty ninety'
    .split(' ')
    .map((word, index) => [word, 20 + 10 * index] as const),
]);

export const SCALES: ReadonlyMap<string, number> = new Map(
  Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9 }),
);

/** These scales count only when they touch the digits, as in "10k". */
export const SCALE_SUFFIXES: ReadonlyMap<string, number> = new Map(
  Object.entries({ k: 1e3, m: 1e6, mil: 1e6, b: 1e9, bn: 1e9 }),
);

/** The fractions, in percent. Several are also ordinals, so they count only after "a" or a number. */
export const FRACTIONS: ReadonlyMap<string, number> = new Map(
  Object.entries({ quarter: 25, quarters: 25, third: 33, thirds: 33, fifth: 20, tenth: 10, tenths: 10 }),
);

export const HALVES: ReadonlySet<string> = new Set(['half', 'halve', 'halves', 'halved', 'halving']);

export const MULTIPLES: ReadonlyMap<string, number> = new Map(
  [
    'once',
    'twice double doubles doubled doubling',
    'triple triples tripled',
    'quadruple quadruples quadrupled',
  ].flatMap((forms, index) => forms.split(' ').map((form) => [form, index + 1])),
);

/** Every word that a number can start with. */
export const COUNTING_WORDS: ReadonlySet<string> = new Set(
  [NUMBER_WORDS, SCALES, FRACTIONS, MULTIPLES, HALVES].flatMap((words) => [...words.keys()]),
);
