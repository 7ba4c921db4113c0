import { unescape } from 'node:querystring';
import { type Dispatcher, fetch, Pool, ProxyAgent, type RequestInit as ProxiedInit } from 'undici';
import { messageOf } from '../base/errors';

const agents = new Map<string, ProxyAgent>();

/** When a proxy hangs up on a tunnel, undici retries for ever. Wrapping the error in another one stops that. */
class Tunnels extends Pool {
  override connect(options: Dispatcher.ConnectOptions): Promise<Dispatcher.ConnectData> {
    return super.connect(options).catch((error: unknown) => {
      throw new Error('no tunnel', { cause: error });
    });
  }
}

function newAgent({ origin, username, password }: URL): ProxyAgent {
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64');
  return new ProxyAgent({
    uri: origin,
    ...(username && { token: `Basic ${login}` }),
    // Most proxies open a tunnel only to port 443, so plain http is forwarded.
    proxyTunnel: false,
    clientFactory: (address, options) => new Tunnels(address, options),
  });
}

const rootCause = (error: unknown): unknown =>
  error instanceof Error && error.cause ? rootCause(error.cause) : error;

/** Builds an error in the shape of `fetch`'s own, because callers look for the message in the cause. */
const proxyFailure = (words: string): Error => new TypeError(words, { cause: new Error(words) });

/** Fetches through a proxy. An error names the proxy and its variable, so that the site is not blamed. */
export async function fetchThrough(
  proxy: URL,
  variable: string,
  url: URL,
  init?: RequestInit,
): Promise<Response> {
  const agent = agents.get(proxy.href) ?? newAgent(proxy);
  agents.set(proxy.href, agent);
  try {
    // Node's own fetch is of another undici version, whose agents need not fit this one's.
    const { body, status, headers } = await fetch(url, { ...(init as ProxiedInit), dispatcher: agent });
    return new Response(body, { status, headers: [...headers] });
  } catch (error) {
    if (init?.signal?.aborted) {
      // A tunnel that the proxy never answers outlives its request, and would keep the program from ending.
      agents.delete(proxy.href);
      await agent.destroy();
      throw error;
    }
    throw proxyFailure(
      `through the proxy ${proxy.host} that ${variable} names: ${messageOf(rootCause(error))}`,
    );
  }
}
