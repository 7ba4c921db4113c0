import { safeUrl } from '../../base/safe-text';
import type { Site } from './site';
import type { Link, WebUrl } from './view/model';

/** Returns an address if it is http or https. A page leaves no backlink on GitHub, so the redirect host is removed. */
export function webUrl(address = ''): WebUrl | undefined {
  return safeUrl(address)?.replace(/^(https?:\/\/)redirect\.(?=github\.com\/)/, '$1') as WebUrl | undefined;
}

/** Makes a link. Only its label is shown if the address is missing or unsafe. */
export const linkOf = (label: string, address?: string): Link => ({ label, url: webUrl(address) });

export function lineLink({ lineUrl }: Site, file: string, line: number | undefined): Link {
  const name = file.slice(file.lastIndexOf('/') + 1);
  return line ? linkOf(`${name}:${line}`, lineUrl(file, line)) : linkOf(file);
}

export function issueLink({ repositoryUrl }: Site, issue: number, prefix = ''): Link {
  return linkOf(`${prefix}#${issue}`, repositoryUrl && `${repositoryUrl}/issues/${issue}`);
}
