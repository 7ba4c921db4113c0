import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { writeFiles } from '../support/bundle';
import { startDiscourse } from '../support/discourse';
import { march, startScenario } from '../support/scenario';

export const NO_TOKEN = { env: { GITHUB_TOKEN: '' } };

// An invented page with no claims, and a post that corrects it, which can only go to triage.
const TRADE_PAGE = `# 5.1 Trade

A merchant caravan pays a customs tariff of 12 credits at each border checkpoint. Smugglers avoid the tariff.
`;
export const CORRECTION = 'A merchant caravan pays a customs tariff of 45 credits at each border checkpoint.';

/** Every file under a folder, by its path. */
export function filesIn(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

/** A scenario whose forum has a post for each text, and whose backfill was run on 2 March. */
export async function afterBackfill(texts, { sources, files, ...options } = {}) {
  const forum = await startDiscourse();
  const posts = texts.map((text, index) => forum.addPost({ text, topic: index + 1 }));
  const scenario = await startScenario({
    sources: { forum: { type: 'discourse', url: forum.url }, ...sources },
    files: { 'manual/5.1-trade.md': TRADE_PAGE, ...files },
    ...options,
  });
  const backfill = await scenario.backfill(march(2));
  expect(backfill.code, backfill.stderr).toBe(0);
  const { github } = scenario;
  return {
    ...scenario,
    forum,
    posts,
    idOf: (words) => scenario.rowsWith(words)[0].id,
    /** Replies on a source's report, and runs the monitor. */
    async decide(commands, title = 'Forum') {
      const report = github.discussions.find((discussion) => discussion.title.includes(title));
      github.addReply(report, commands.map((command) => `/monitor ${command}`).join('\n'));
      expect((await scenario.run(march(3))).code).toBe(0);
    },
    /** Brings what the monitor has committed into the checkout. */
    pull: () => writeFiles(scenario.cwd, github.filesAt('main')),
    async json(args, commandOptions) {
      const { code, stdout, stderr } = await scenario.command([...args, '--json'], commandOptions);
      expect(code, stderr).toBe(0);
      return JSON.parse(stdout);
    },
  };
}
