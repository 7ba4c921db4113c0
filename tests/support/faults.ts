import { startServer } from './server';

/** Ways for a site to fail. Each is a `fault` for `startSite`, or can be called from one. */
export const FAULTS = {
  unavailable: () => ({ status: 503, body: 'Service Unavailable' }),
  forbidden: () => ({ status: 403, body: 'Forbidden' }),
  html: () => ({
    headers: { 'content-type': 'text/html' },
    body: '<!DOCTYPE html><html><body>Back soon</body></html>',
  }),
  redirectLoop: ({ url }) => ({ status: 302, headers: { location: url.pathname + url.search } }),
  hang: () => 'answered',
  dropConnection: (_request, response) => {
    response.destroy();
    return 'answered';
  },
  cutBody: (_request, response) => {
    response.writeHead(200, { 'content-length': 5000 });
    response.write('{"latest_posts":[', () => response.destroy());
    return 'answered';
  },
};

/**
 * Serves `site.robots` and `answer` on loopback. Set `site.fault = (request, response) => …` to step in before any
 * request: return an answer as for `startServer`, 'answered' after using the raw response, or nothing to let it pass.
 */
export async function startSite(site, answer) {
  const server = await startServer(async (request, response) => {
    const fault = await site.fault?.(request, response);
    if (fault) return fault === 'answered' ? undefined : fault;
    if (request.url.pathname !== '/robots.txt') return answer(request) ?? { status: 404, body: 'Not Found' };
    return site.robots === undefined ? { status: 404, body: '' } : { body: site.robots };
  });
  return Object.assign(site, server, {
    paths: () => server.requests.map(({ url }) => url.pathname + url.search),
  });
}

export const escapeHtml = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
