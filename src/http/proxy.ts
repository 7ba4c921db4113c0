// Chooses the proxy of a self-hosted runner, from the variables that the runner, curl and git read.
import { BlockList, isIP } from 'node:net';
import { unescape } from 'node:querystring';
import type { Environment } from '../base/world';

const DEFAULT_PORTS: Readonly<Record<string, string>> = { 'http:': '80', 'https:': '443' };

/** Reads a variable in either letter case. Lower case wins, and an empty value counts as not set. */
function setting(env: Environment, name: string): string | undefined {
  return [env[name.toLowerCase()], env[name]].map((value) => value?.trim()).find(Boolean);
}

function proxyUrl(typed: string): URL | null {
  return URL.parse(typed.includes('://') ? typed : `http://${typed}`);
}

/** Returns the proxies' passwords, both as typed and as sent. */
export function proxySecrets(env: Environment): string[] {
  return ['HTTPS_PROXY', 'HTTP_PROXY'].flatMap((name) => {
    const password = proxyUrl(setting(env, name) ?? '')?.password;
    return password ? [password, unescape(password)] : [];
  });
}

function isInRange(address: string, range: string): boolean {
  const [first = '', bits = ''] = range.split('/');
  const version = isIP(address);
  if (!version || isIP(first) !== version || !/^\d+$/.test(bits) || Number(bits) > (version === 4 ? 32 : 128))
    return false;
  const family = version === 4 ? 'ipv4' : 'ipv6';
  const list = new BlockList();
  list.addSubnet(first, Number(bits), family);
  return list.check(address, family);
}

/** An entry of NO_PROXY is `*`, a range of addresses, or a host with its subdomains and perhaps a port. */
function exempts(entry: string, url: URL): boolean {
  const host = url.hostname.replace(/^\[|\]$|\.$/g, '');
  if (entry === '*' || isInRange(host, entry)) return true;
  const [, name = '', port] = isIP(entry)
    ? ['', entry]
    : (/^\*?\.?\[?(.*?)\.?\]?(?::(\d+))?$/.exec(entry) ?? []);
  if (port && port !== (url.port || DEFAULT_PORTS[url.protocol])) return false;
  return host === name || (!isIP(host) && host.endsWith(`.${name}`));
}

/** Returns a `fetch` that uses the proxy that the environment names for each address, if there is one. */
export function fetchByEnvironment(env: Environment): typeof fetch {
  const exemptions =
    setting(env, 'NO_PROXY')
      ?.toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean) ?? [];
  return async (input, init) => {
    const url = new URL(input instanceof Request ? input.url : input);
    const variable = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
    const typed = setting(env, variable);
    if (!typed || exemptions.some((entry) => exempts(entry, url))) return globalThis.fetch(input, init);
    const proxy = proxyUrl(typed);
    if (!proxy || !(proxy.protocol in DEFAULT_PORTS)) {
      throw new Error(`${variable} is no http or https address; write it like http://proxy.example:3128`);
    }
    // The module is loaded on demand, since a second HTTP stack would slow every start.
    const { fetchThrough } = await import('./proxy-agent');
    return fetchThrough(proxy, variable, url, init);
  };
}
