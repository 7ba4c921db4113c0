// All outside text that enters the manual is escaped here. A page may pass through Liquid, a Markdown
// renderer and LaTeX, and a character reference is the one escape that all three leave as text.
import { oneLine, safeUrl } from '../base/safe-text';

const ACTIVE =
  /[\\`*[\]{}<>|~^$@]|(?<![a-z\d])_|_(?![a-z\d])|&(?=#?\w{1,40};)|#(?= ?\d)|:(?=\/\/|[a-z])|(?<=www)\./gi;
// A footnote may start with outside text, which must not open a heading, a list or an admonition there.
const OPENS_BLOCK = /^(?:[-+#](?=[ #-]|$)|[!?:=](?=[!?:=]{2}))|(?<=^\d{1,9})[.)](?= |$)/;

export function characterReference(character: string): string {
  return `&#${character.codePointAt(0) ?? 0};`;
}

/** Escapes text so that it shows as it was written, within a line of a page. */
export function manualText(text: string): string {
  return oneLine(text).replace(ACTIVE, characterReference).replace(OPENS_BLOCK, characterReference);
}

// Markdown and Liquid act on some of these signs. Pandoc and kramdown restyle the dashes, quotes and dots.
const ACTIVE_IN_ADDRESS = /[{}[\]*^"'~]|(?<![a-z\d])_|_(?![a-z\d])|(?<=-)-|(?<=\.)\.(?=\.)|(?<=&#?\w+);/gi;
// These cannot be percent-encoded, so the address must be a link: dashes in a host, and pandoc's @citation sign.
const NEEDS_LINK = /--|@/;

/** Encodes an address for use as a link's target. Returns nothing for one that is not safe. */
export function manualUrl(address: string | undefined): string | undefined {
  const [, origin, rest = ''] = /^(\w+:\/\/[^/]*)(.*)$/.exec(safeUrl(address ?? '') ?? '') ?? [];
  const encoded = (sign: string): string => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return origin && origin.replace(/[{}*"'~]/g, encoded) + rest.replace(ACTIVE_IN_ADDRESS, encoded);
}

/**
 * Formats an address from `manualUrl` as a link.
 * @param forSite whether a site generator reads the page, which may be one that takes `<` for a tag, as MDX does
 */
export function linkedUrl(url: string, forSite: boolean): string {
  return forSite ? `[${manualText(url.replace(/^\w+:\/\/(?:www\.)?/, ''))}](${url})` : `<${url}>`;
}

/** Formats an address from `manualUrl` for running text. Most site generators make no link of a bare one. */
export function urlInText(url: string, forSite: boolean): string {
  return forSite || NEEDS_LINK.test(url) ? linkedUrl(url, forSite) : url;
}
