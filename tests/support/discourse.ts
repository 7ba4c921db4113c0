import { escapeHtml, startSite } from './faults';

const PAGE = 50;
const TOPIC_PAGE = 20;

const cook = (text) =>
  text
    .split('\n')
    .map((line) => `<p>${escapeHtml(line)}</p>`)
    .join('\n');

/**
 * A Discourse forum on loopback, with `url`, `requests`, `paths()`, `robots` and `fault` (see `startSite`).
 *
 * `addPost({ text, username, topic, title, category, at })` gives the post; `text` has a paragraph on each line. Any
 * other field, such as `id`, `cooked` or `hidden`, goes into the post as it is. `editPost(id, { text, at, … })`.
 */
export async function startDiscourse({ path = '' } = {}) {
  const posts = new Map();
  const topics = new Map();
  let lastId = 0;

  const forum = {
    posts,
    /** By id: `{ title, category, posts, unlisted }`. Delete one to make it a 404. */
    topics,
    robots: 'User-agent: *\nDisallow: /admin/\nDisallow: /session\nDisallow: /search\nDisallow: /t/*/*.rss\n',
    categories: [{ id: 1, name: 'General', slug: 'general' }],

    addPost({
      text = 'Nothing much to say.',
      username = 'example_pilot',
      topic = 1,
      title = `Topic ${topic}`,
      category = 1,
      at = '2026-03-01T12:00:00.000Z',
      ...fields
    } = {}) {
      if (!topics.has(topic)) topics.set(topic, { title, category, posts: [] });
      const inTopic = topics.get(topic).posts;
      const post = {
        id: lastId + 1,
        name: null,
        username,
        created_at: new Date(at).toISOString(),
        updated_at: new Date(at).toISOString(),
        cooked: cook(text),
        post_number: inTopic.length + 1,
        post_type: 1,
        topic_id: topic,
        topic_slug: `topic-${topic}`,
        version: 1,
        hidden: false,
        user_deleted: false,
        ...fields,
      };
      lastId = Math.max(lastId, post.id);
      inTopic.push(post);
      posts.set(post.id, post);
      return post;
    },

    addPosts: (count, fields = {}) => Array.from({ length: count }, () => forum.addPost(fields)),

    editPost(id, { text, at = '2026-03-02T12:00:00.000Z', ...fields }) {
      const post = posts.get(id);
      const edit = { updated_at: new Date(at).toISOString(), version: post.version + 1 };
      return Object.assign(post, edit, text !== undefined && { cooked: cook(text) }, fields);
    },

    /** Takes a post out of its topic, and off the site unless it is moved to another. */
    removePost(post, movedTo) {
      const inTopic = topics.get(post.topic_id).posts;
      inTopic.splice(inTopic.indexOf(post), 1);
      if (movedTo) topics.get((post.topic_id = movedTo)).posts.push(post);
      else posts.delete(post.id);
    },

    /** Deletes a topic with its posts. */
    removeTopic(id) {
      for (const post of topics.get(id).posts) posts.delete(post.id);
      topics.delete(id);
    },

    permalink: (post) => `${forum.url}/t/${post.topic_slug}/${post.topic_id}/${post.post_number}`,
  };

  function latest(before) {
    const listed = [];
    for (let id = Math.min(lastId, (before || Infinity) - 1); id > 0 && listed.length < PAGE; id--) {
      const post = posts.get(id);
      const topic = topics.get(post?.topic_id);
      if (!topic || topic.unlisted || post.hidden || post.post_type !== 1) continue;
      listed.push({ ...post, topic_title: topic.title, category_id: topic.category });
    }
    return { json: { latest_posts: listed } };
  }

  function topicPage(id, page) {
    const topic = topics.get(id);
    if (!topic) return { status: 404, json: { errors: ['Not found.'], error_type: 'not_found' } };
    const lastPage = Math.ceil(topic.posts.length / TOPIC_PAGE);
    if (page > lastPage)
      return { status: 301, headers: { location: `${path}/t/${id}.json?page=${lastPage}` } };
    const post_stream = {
      posts: topic.posts.slice((page - 1) * TOPIC_PAGE, page * TOPIC_PAGE),
      stream: topic.posts.map((post) => post.id),
    };
    return {
      json: { id, title: topic.title, slug: `topic-${id}`, category_id: topic.category, post_stream },
    };
  }

  await startSite(forum, ({ url }) => {
    const route = url.pathname.startsWith(path) ? url.pathname.slice(path.length) : '';
    if (route === '/posts.json') return latest(Number(url.searchParams.get('before')));
    if (route === '/site.json') return { json: { categories: forum.categories } };
    const post = posts.get(Number(/^\/posts\/(\d+)\.json$/.exec(route)?.[1]));
    if (post) return { json: post };
    const topic = /^\/t\/(\d+)\.json$/.exec(route);
    return topic ? topicPage(Number(topic[1]), Number(url.searchParams.get('page') ?? 1)) : undefined;
  });
  forum.url += path;
  return forum;
}
