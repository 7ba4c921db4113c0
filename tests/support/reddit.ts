import { startSite } from './faults';

export const REDDIT_ENV = { REDDIT_CLIENT_ID: 'test-client-id', REDDIT_CLIENT_SECRET: 'test-client-secret' };
export const REDDIT_TOKEN = 'test-access-token';

const BASIC = `Basic ${Buffer.from(Object.values(REDDIT_ENV).join(':')).toString('base64')}`;
const LISTING_CAP = 1000;

export const listingOf = (things, after = null) => ({
  kind: 'Listing',
  data: { after, children: things.map((data) => ({ kind: data.name.slice(0, 2), data })) },
});

/**
 * Reddit on loopback, with `fault` and `paths()` (see `startSite`). `addPost` and `addComment` take `text`, `at`
 * and any of Reddit's own fields, and give the stored thing, which can be changed in place.
 */
export async function startReddit() {
  const things = new Map();
  let count = 0;

  function add(kind, { at = '2026-03-07T12:00:00Z', ...fields }, own) {
    // Ids are in no order.
    const id = ((++count * 7_919_000_003) % 36 ** 7).toString(36);
    const common = { id, name: `${kind}_${id}`, author: 'example_pilot', created_utc: Date.parse(at) / 1000 };
    const thing = { ...common, edited: false, ...own(id), ...fields };
    things.set(thing.name, thing);
    return thing;
  }

  const reddit = {
    things,
    /** Sent with every answer of the API. */
    headers: {},
    addPost: ({ text = 'Nothing much to say.', subreddit = 'farlight', ...fields } = {}) =>
      add('t3', fields, (id) => ({
        subreddit,
        title: 'Musings of mine',
        selftext: text,
        link_flair_text: null,
        permalink: `/r/${subreddit}/comments/${id}/musings_of_mine/`,
      })),
    addComment: (post, { text = 'Agreed.', ...fields } = {}) =>
      add('t1', fields, (id) => ({
        subreddit: post.subreddit,
        body: text,
        link_id: post.name,
        parent_id: post.name,
        permalink: `${post.permalink}${id}/`,
        replies: '',
      })),
    addCrosspost: (original, fields) =>
      reddit.addPost({
        text: '',
        crosspost_parent: original.name,
        crosspost_parent_list: [original],
        ...fields,
      }),
    delete: (thing) =>
      Object.assign(thing, { author: '[deleted]', ['body' in thing ? 'body' : 'selftext']: '[deleted]' }),
    config: (keys) => ({ url: reddit.url, api_url: reddit.url, subreddits: ['farlight'], ...keys }),
  };

  function page(subreddit, kind, query) {
    const listed = [...things.values()]
      .filter((thing) => thing.subreddit === subreddit && thing.name.startsWith(kind))
      .reverse()
      .sort((one, other) => other.created_utc - one.created_utc)
      .slice(0, LISTING_CAP);
    const start = listed.findIndex(({ name }) => name === query.get('after')) + 1;
    const end = start + Math.min(Number(query.get('limit') ?? 25), 100);
    // Only this listing gives a comment its post's title.
    const shown = listed
      .slice(start, end)
      .map((thing) => (kind === 't1' ? { ...thing, link_title: things.get(thing.link_id)?.title } : thing));
    return listingOf(shown, end < listed.length ? shown.at(-1).name : null);
  }

  return startSite(reddit, ({ method, url, headers, body }) => {
    const unauthorized = { status: 401, json: { message: 'Unauthorized', error: 401 } };
    if (method === 'POST' && url.pathname === '/api/v1/access_token') {
      if (headers.authorization !== BASIC) return unauthorized;
      if (body !== 'grant_type=client_credentials') return { json: { error: 'unsupported_grant_type' } };
      return { json: { access_token: REDDIT_TOKEN, token_type: 'bearer', expires_in: 86400 } };
    }
    if (headers.authorization !== `bearer ${REDDIT_TOKEN}`) return unauthorized;
    if (url.pathname === '/api/info') {
      const names = url.searchParams.get('id').split(',').slice(0, 100);
      return { headers: reddit.headers, json: listingOf(names.flatMap((name) => things.get(name) ?? [])) };
    }
    const [, subreddit, listing] = /^\/r\/(\w+)\/(new|comments)$/.exec(url.pathname) ?? [];
    return (
      subreddit && {
        headers: reddit.headers,
        json: page(subreddit, listing === 'new' ? 't3' : 't1', url.searchParams),
      }
    );
  });
}
