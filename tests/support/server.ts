import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/**
 * Serves on loopback until the test ends. The handler gets `{ method, url, headers, body }` and the raw
 * response, and returns `{ status, headers, body }` or `{ json }`, or nothing when it answers by itself.
 */
export async function startServer(handle) {
  const requests = [];
  const server = createServer(async (incoming, response) => {
    const chunks = [];
    for await (const chunk of incoming) chunks.push(chunk);
    const request = {
      method: incoming.method,
      url: new URL(incoming.url, url),
      headers: incoming.headers,
      body: Buffer.concat(chunks).toString(),
    };
    requests.push(request);
    const answer = await handle(request, response);
    if (!answer) return;
    const isJson = 'json' in answer;
    response.writeHead(answer.status ?? 200, {
      ...(isJson && { 'content-type': 'application/json; charset=utf-8' }),
      ...answer.headers,
    });
    response.end(isJson ? JSON.stringify(answer.json) : answer.body);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${server.address().port}`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url, requests };
}
