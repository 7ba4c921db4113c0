// Each reader through the built bundle, from a post to its comment and digest row.
import { expect, test } from 'vitest';
import { startDiscourse } from '../support/discourse';
import { FAULTS } from '../support/faults';
import { startFeed } from '../support/feed';
import { EVIDENCE, march, startScenario } from '../support/scenario';
import { startSmf } from '../support/smf';

/** Each gives its site, its configuration, and a way to publish a text that returns the permalink. */
const SITES = {
  async smf() {
    const site = await startSmf();
    const source = { type: 'smf', url: site.url, developers: { 3: 'Example Author' } };
    return { site, source, publish: (text) => site.permalink(site.addPost({ text, member: 3 })) };
  },
  async feed() {
    const site = await startFeed();
    const source = { type: 'feed', url: site.feedUrl, authority: 'wiki' };
    return {
      site,
      source,
      publish: (text) => site.url + site.addEntry({ text, author: 'Example Author' }).link,
    };
  },
  async 'an edited Discourse topic'() {
    const site = await startDiscourse();
    const source = { type: 'discourse', url: site.url, developers: { dev: 'Example Author' } };
    const post = site.addPost({ username: 'dev', title: 'Patch notes' });
    const publish = (text) =>
      site.permalink(site.editPost(post.id, { cooked: `${post.cooked}<p>${text}</p>` }));
    return { site, source, publish };
  },
};

test.each(Object.keys(SITES))(
  '%s: old evidence is reported, and new evidence gets one comment and one row',
  async (kind) => {
    const { site, source, publish } = await SITES[kind]();
    const scenario = await startScenario({ sources: { site: source } });
    publish(EVIDENCE[106]);
    expect((await scenario.backfill(march(2))).code).toBe(0);

    const permalink = publish(EVIDENCE[107]);
    site.fault = FAULTS.html;
    expect(await scenario.run(march(3))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('an HTML page'),
    });
    site.fault = undefined;
    for (const day of [4, 8]) expect((await scenario.run(march(day))).code).toBe(0);

    expect(scenario.commentsWith('Mass drivers')).toEqual([]);
    expect(scenario.rowsWith('Mass drivers')).toHaveLength(1);
    for (const found of [scenario.commentsWith('Abandoned mines'), scenario.rowsWith('Abandoned mines')]) {
      expect(found).toHaveLength(1);
      expect(found[0].body ?? found[0].text).toContain(permalink);
      expect(found[0].body ?? found[0].text).toContain('Example Author');
    }
  },
);
