import { expect, test } from 'vitest';
import { cli, tempFolder } from '../support/bundle';
import { startLanguageModel } from '../support/llm';
import { blocksOf } from './support';

test('the documented question is the one that is asked, and the documented answer is taken', async () => {
  const [question, answer] = blocksOf('docs/reference/llm-exchange.md', 'json').map((text) =>
    JSON.parse(text),
  );
  const asked = [];
  const llm = await startLanguageModel((each) => {
    asked.push(each);
    return answer;
  });
  const cwd = tempFolder({
    'probes.md': '# Survey\n\n## Probes\n\nProbes last **180** days.\n',
    'items.jsonl': JSON.stringify({ id: 'p1', ...question.post }),
  });
  const flags = ['--items', 'items.jsonl', '--llm', llm.url, '--llm-model', 'any', '--json'];
  const { stdout } = await cli(['check', ...flags], { cwd });
  expect(asked).toEqual([question]);
  expect(JSON.parse(stdout)).toMatchObject({
    confidence: 'high',
    replacement: answer.verdicts[0].replacement,
  });
});
