// Times the local models through the bundle, with the models at hand and none of their answers.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { printTable, runMatch } from '../measure.mjs';

const DAY = 30;

/**
 * @param scratch an empty folder
 * @returns the folder with the models' answers on the whole set, which spares the quality bench that work
 */
export function printMeaningSpeed(bench, scratch) {
  const { name, items } = bench.sets.toSorted((one, other) => other.items.length - one.items.length)[0];
  const spread = (count) =>
    Array.from({ length: count }, (_, index) => items[Math.floor((index * items.length) / count)]);
  const counts = [Math.min(DAY, items.length), Math.ceil(items.length / 3), items.length];
  const rows = counts.map((count) => {
    const [posts, path] = [spread(count), join(scratch, `${count}.jsonl`)];
    writeFileSync(path, posts.map((post) => JSON.stringify(post)).join('\n'));
    const { seconds, cpu, megabytes } = runMatch({ ...bench, answers: join(scratch, String(count)) }, path);
    const kilobytes = posts.reduce((sum, { text }) => sum + text.length, 0) / 1000;
    return [`${count} posts`, ...[kilobytes, seconds, cpu, megabytes].map((figure) => figure.toFixed(0))];
  });
  printTable([
    [`Speed with models on "${name}"`, 'kB of text', 'seconds', 'CPU seconds', 'peak MB'],
    ...rows,
  ]);
  return join(scratch, String(items.length));
}
