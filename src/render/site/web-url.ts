import { safeUrl } from '../../base/safe-text';
import type { Link, WebUrl } from './view/model';

/** An http or https address, or nothing. A link from a page leaves no backlink, so it needs no detour. */
export function webUrl(address: string | undefined): WebUrl | undefined {
  return safeUrl(address ?? '')?.replace(/^(https?:\/\/)redirect\.(?=github\.com\/)/, '$1') as
    WebUrl | undefined;
}

/** It shows as its label alone where the address is not fit to write. */
export function linkOf(label: string, address?: string): Link {
  return { label, url: address === undefined ? undefined : webUrl(address) };
}
