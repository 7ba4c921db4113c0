// The baseline: every whole post against every whole issue, by edit distance. Prints each post's nearest issue.
// Usage: node bench/baseline.mjs ISSUES.json ITEMS.jsonl
import { readFileSync } from 'node:fs';
import { distance } from 'fastest-levenshtein';
import { parseLines } from './data.mjs';

const [issuesPath, itemsPath] = process.argv.slice(2);
const issues = JSON.parse(readFileSync(issuesPath, 'utf8')).map(({ number, title, body }) => ({
  number,
  text: `${title}\n${body ?? ''}`.toLowerCase(),
}));

for (const item of parseLines(readFileSync(itemsPath, 'utf8'))) {
  const post = `${item.title}\n${item.text}`.toLowerCase();
  const [nearest] = issues
    .map(({ number, text }) => ({
      number,
      similarity: 1 - distance(post, text) / Math.max(post.length, text.length),
    }))
    .sort((one, other) => other.similarity - one.similarity);
  console.log(JSON.stringify({ id: item.id, issue: nearest.number }));
}
