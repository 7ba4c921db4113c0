/** A user name in any letter case, with or without its "@" or "u/". */
export const plainName = (name: string): string => name.toLowerCase().replace(/^(\/?u\/|@)/, '');

/** The name to cite, if this account is a developer's. Never pass a display name, which anyone can take. */
export function developerWith(
  username: string,
  developers: Readonly<Record<string, string>>,
): string | undefined {
  return Object.entries(developers).find(([key]) => plainName(key) === username.toLowerCase())?.[1];
}
