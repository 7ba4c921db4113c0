const NUMBER = String.raw`(\d{1,2}\.\d{1,2}(?:\.\d{1,2})?)(?![.,]?\d|%)`;
// A bare "2.8" is a version only where the words around it say so, and no unit follows.
const NO_UNIT = String.raw`(?=$|[^\w\s]|\s+(?:[^\w\s]|(?:the|an?|you|we|i|it|they|there|this|and|is|are|now|all|but)\b))`;
const VERSION = new RegExp(
  [
    String.raw`\b(?:v\.?|ver\.? ?|(?:version|patch|release|update) )${NUMBER}`,
    String.raw`(?<![\w.])(\d{1,2}\.\d{1,2}\.\d{1,2})(?!\.?\d)`,
    String.raw`\b(?:since|as of|until|running|playing|(?:updated?|upgraded?|updating|upgrading) to) ${NUMBER}(?! ?x\b)`,
    String.raw`\bin ${NUMBER}${NO_UNIT}`,
    String.raw`(?<![\w.,])${NUMBER} (?:game|campaign|patch|update|release|install|change\w*|made|added|removed)\b`,
    String.raw`^\W{0,3}${NUMBER} ?[-–—:\]]`,
  ].join('|'),
  'gi',
);

export function compareVersions(one: string, other: string): number {
  const [ones = [], others = []] = [one, other].map((version) => version.match(/\d+/g)?.map(Number) ?? []);
  for (let index = 0; index < Math.max(ones.length, others.length); index++) {
    const difference = (ones[index] ?? 0) - (others[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** The latest version that a text names: one that compares two speaks of the newer. */
export function versionIn(text: string): string | undefined {
  if (!/\d\.\d/.test(text)) return undefined;
  const named = Array.from(text.matchAll(VERSION), (match) => match.slice(1).join(''));
  return named.sort(compareVersions).at(-1);
}
