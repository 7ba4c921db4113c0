import { unescape } from 'node:querystring';
import { fetch, ProxyAgent, type RequestInit as ProxiedInit } from 'undici';
import { messageOf } from '../base/errors';

const agents = new Map<string, ProxyAgent>();

function agentFor({ href, origin, username, password }: URL): ProxyAgent {
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  // Most proxies open a tunnel only to port 443, so plain http is forwarded.
  const agent =
    agents.get(href) ??
    new ProxyAgent({ uri: origin, proxyTunnel: false, ...(username && { token: `Basic ${login}` }) });
  agents.set(href, agent);
  return agent;
}

const rootCause = (error: unknown): unknown =>
  error instanceof Error && error.cause ? rootCause(error.cause) : error;

/** A failure names the proxy and its variable, or it would read as the site's. */
export async function fetchThrough(
  proxy: URL,
  variable: string,
  url: URL,
  init?: RequestInit,
): Promise<Response> {
  try {
    return await fetch(url, { ...(init as ProxiedInit), dispatcher: agentFor(proxy) });
  } catch (error) {
    if (init?.signal?.aborted) throw error;
    const cause = new Error(
      `through the proxy ${proxy.host} that ${variable} names: ${messageOf(rootCause(error))}`,
    );
    throw new TypeError(cause.message, { cause });
  }
}
