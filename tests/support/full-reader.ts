import { readerOf } from './reading';

/** `readerOf` for a source that needs secrets or issues, with `reread`, `acknowledge` and the last run's `world`. */
export function fullReaderOf(type, config, { env = {}, ...extra } = {}) {
  let context;
  const open = (settings, given) => {
    Object.assign(given.world.env, env);
    context = { ...given, ...extra };
    reader.world = given.world;
    return type.open(settings, context);
  };
  const reader = readerOf({ ...type, open }, config);
  const reopen = () => type.open(type.settings.parse({ type: 'any', ...config }), context);
  return Object.assign(reader, {
    reread: (ids) => reopen().reread(ids),
    async acknowledge(outcomes = {}) {
      const cursor = await reopen().acknowledge(reader.cursor, async (id) => outcomes[id] ?? []);
      reader.cursor = type.cursor.parse(JSON.parse(JSON.stringify(cursor)));
    },
  });
}
