// The licences of the packages in this file are in licenses.txt.
import { createRequire as bundleRequire } from 'node:module';
const require = bundleRequire(import.meta.url);
import {
  messageOf
} from "./shared-cli-index-models-proxy-agent.mjs";
import {
  require_undici
} from "./shared-github-index-proxy-agent.mjs";
import {
  __toESM
} from "./shared-cli-github-index-models-proxy-agent-rss-parser.mjs";

// src/http/proxy-agent.ts
var import_undici = __toESM(require_undici(), 1);
import { unescape } from "node:querystring";
var agents = /* @__PURE__ */ new Map();
var Tunnels = class extends import_undici.Pool {
  connect(options) {
    return super.connect(options).catch((error) => {
      throw new Error("no tunnel", { cause: error });
    });
  }
};
function newAgent({ origin, username, password }) {
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString("base64");
  return new import_undici.ProxyAgent({
    uri: origin,
    ...username && { token: `Basic ${login}` },
    // Most proxies open a tunnel only to port 443, so plain http is forwarded.
    proxyTunnel: false,
    clientFactory: (address, options) => new Tunnels(address, options)
  });
}
var rootCause = (error) => error instanceof Error && error.cause ? rootCause(error.cause) : error;
var proxyFailure = (words) => new TypeError(words, { cause: new Error(words) });
async function fetchThrough(proxy, variable, url, init) {
  const agent = agents.get(proxy.href) ?? newAgent(proxy);
  agents.set(proxy.href, agent);
  try {
    const { body, status, headers } = await (0, import_undici.fetch)(url, { ...init, dispatcher: agent });
    return new Response(body, { status, headers: [...headers] });
  } catch (error) {
    if (init?.signal?.aborted) {
      agents.delete(proxy.href);
      await agent.destroy();
      throw error;
    }
    throw proxyFailure(
      `through the proxy ${proxy.host} that ${variable} names: ${messageOf(rootCause(error))}`
    );
  }
}
export {
  fetchThrough
};
