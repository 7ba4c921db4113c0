// The licences of the packages in this file are in licenses.txt.
import { createRequire as bundleRequire } from 'node:module';
const require = bundleRequire(import.meta.url);
import {
  messageOf
} from "./shared-cli-index-models-proxied.mjs";
import {
  require_undici
} from "./shared-github-index-proxied.mjs";
import {
  __toESM
} from "./shared-cli-github-index-models-proxied-rss-parser.mjs";

// src/http/proxied.ts
var import_undici = __toESM(require_undici(), 1);
import { unescape } from "node:querystring";
var agents = /* @__PURE__ */ new Map();
function agentFor({ href, origin, username, password }) {
  const login = Buffer.from(`${unescape(username)}:${unescape(password)}`).toString("base64");
  const agent = agents.get(href) ?? new import_undici.ProxyAgent({ uri: origin, proxyTunnel: false, ...username && { token: `Basic ${login}` } });
  agents.set(href, agent);
  return agent;
}
var rootCause = (error) => error instanceof Error && error.cause ? rootCause(error.cause) : error;
async function fetchThrough(proxy, variable, url, init) {
  try {
    return await (0, import_undici.fetch)(url, { ...init, dispatcher: agentFor(proxy) });
  } catch (error) {
    if (init?.signal?.aborted) throw error;
    const cause = new Error(
      `through the proxy ${proxy.host} that ${variable} names: ${messageOf(rootCause(error))}`
    );
    throw new TypeError(cause.message, { cause });
  }
}
export {
  fetchThrough
};
