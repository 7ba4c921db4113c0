// Loaded before the bundle, so that no example in the docs can reach a live service.
const realFetch = globalThis.fetch;

globalThis.fetch = (input, init) => {
  const { hostname } = new URL(input.url ?? input);
  return hostname === '127.0.0.1'
    ? realFetch(input, init)
    : Promise.reject(new Error(`${hostname} is not loopback`));
};
