/** Returns a negative number if the first version is the earlier one, and zero if they are the same. */
export function compareVersions(one: string, other: string): number {
  const [ones = [], others = []] = [one, other].map((version) => version.match(/\d+/g)?.map(Number) ?? []);
  for (let index = 0; index < Math.max(ones.length, others.length); index++) {
    const difference = (ones[index] ?? 0) - (others[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}
