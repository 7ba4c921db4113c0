// Faults drawn at every request. SIMULATION_SEEDS sets how many years are tried.
export const SEEDS = Array.from(
  { length: Number(process.env.SIMULATION_SEEDS ?? 1) },
  (_, index) => index + 1,
);

/** A linear congruential generator, warmed up so that neighbouring seeds differ from the start. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

const json = (status, body, headers) => Response.json(body, { status, headers });
const FAULTS = [
  () => json(500, { message: 'Oops' }),
  () => json(403, { message: 'You have exceeded a secondary rate limit' }, { 'retry-after': '5' }),
  () => json(429, { message: 'Slow down' }, { 'retry-after': '3600' }),
  () => json(200, { data: null, errors: [{ message: 'Something went wrong' }] }),
  () => new Response('<html>Back soon</html>', { headers: { 'content-type': 'text/html' } }),
  () => Promise.reject(new TypeError('fetch failed')),
  async (send) => (await send(), json(502, { message: 'Bad Gateway' })),
  async (send) => new Response((await (await send()).text()).slice(0, 9), { status: 504 }),
];

/** One run's network. After a kill nothing more gets through, which is all that others can see of one. */
export function faultyFetch(random, github, faultShare, counts) {
  let isDead = false;
  return async (input, init) => {
    const send = () => fetch(input, init);
    if (isDead) throw new TypeError('killed');
    if (random() >= faultShare) return send();
    counts.faults++;
    const draw = Math.floor(random() * (FAULTS.length + 2));
    if (draw < FAULTS.length) return FAULTS[draw](send);
    if (draw === FAULTS.length) return (github.push({ 'README.md': String(counts.faults) }), send());
    await send();
    isDead = true;
    counts.kills++;
    throw new TypeError('killed');
  };
}
