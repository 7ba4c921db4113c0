import { escapeHtml, startSite } from './faults';

const LOGIN_PAGE = {
  headers: { 'content-type': 'text/html' },
  body: '<!DOCTYPE html><html><body>Login</body></html>',
};

/**
 * An SMF forum's Atom feeds on loopback, with `url`, `requests`, `paths()`, `robots` and `fault` (see `startSite`).
 * `addPost({ text or html, author, member, topic, title, board, at, hidden })`; a `member` of null is a guest.
 */
export async function startSmf({ version = '2.0' } = {}) {
  const posts = [];
  const forum = {
    posts,
    /** The boards that guests may read. */
    boards: { 1: 'General', 2: 'Bugs & Fixes' },

    addPost({ text = 'Nothing much to say.', topic = 1, ...fields } = {}) {
      const id = posts.length + 1;
      const post = {
        id,
        html: escapeHtml(text).replaceAll('\n', '<br />'),
        author: 'example_pilot',
        member: 40,
        topic,
        title: `Topic ${topic}`,
        board: 1,
        at: new Date(Date.UTC(2026, 2, 1, 12, 0, id)).toISOString(),
        opens: !posts.some((other) => other.topic === topic),
        ...fields,
      };
      posts.push(post);
      return post;
    },

    addPosts: (count, fields = {}) => Array.from({ length: count }, () => forum.addPost(fields)),

    editPost: (id, { text, at = '2026-03-02T12:00:00Z' }) =>
      Object.assign(posts[id - 1], { html: escapeHtml(text).replaceAll('\n', '<br />'), edited: at }),

    permalink: ({ topic, id }) => `${forum.url}/index.php?topic=${topic}.msg${id}#msg${id}`,
  };

  function entry(post, isNews) {
    const link = isNews ? `${forum.url}/index.php?topic=${post.topic}.0` : forum.permalink(post);
    const board = escapeHtml(forum.boards[post.board]);
    const category =
      version === '2.0'
        ? `<category><term>${post.board}</term><label>${board}</label></category>`
        : `<category term="${escapeHtml(board)}" />`;
    const profile = post.member === null ? '' : `${forum.url}/index.php?action=profile;u=${post.member}`;
    return `<entry><title><![CDATA[${post.opens ? '' : 'Re: '}${post.title}]]></title>
      <link rel="alternate" type="text/html" href="${link}" /><id>${link}</id>
      <summary type="html"><![CDATA[${post.html}]]></summary>${category}
      <author><name><![CDATA[${post.author}]]></name><uri>${profile}</uri></author>
      <published>${post.at}</published><updated>${post.edited ?? post.at}</updated></entry>`;
  }

  return startSite(forum, ({ url }) => {
    const query = new URLSearchParams(url.search.replaceAll(';', '&'));
    if (query.get('action') !== '.xml' || query.get('type') !== 'atom') return LOGIN_PAGE;
    const asked = (query.get('board') ?? query.get('boards'))?.split(',') ?? Object.keys(forum.boards);
    const boards = asked.filter((id) => id in forum.boards).map(Number);
    if (boards.length === 0) return LOGIN_PAGE;
    const isNews = query.get('sa') === 'news';
    const entries = posts
      .filter((post) => boards.includes(post.board) && !post.hidden && (post.opens || !isNews))
      .slice(-Math.min(255, Number(query.get('limit') ?? 5)))
      .reverse()
      .map((post) => entry(post, isNews));
    return {
      headers: { 'content-type': 'application/atom+xml; charset=UTF-8' },
      body: `<?xml version="1.0" encoding="UTF-8"?>\n<feed xmlns="http://www.w3.org/2005/Atom"><title>Example Forum</title>${entries.join('\n')}</feed>`,
    };
  });
}
