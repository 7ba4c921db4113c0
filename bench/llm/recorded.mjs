// A real model's answers, kept in a folder. A question that has no answer there is written as NAME.question.json.
// Save each answer as NAME.answer.json, and run the script again until no question is left: a wrong statement leads
// to further questions. The folder holds bench text, so never commit it.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stop } from '../data.mjs';

export const hashOf = (value) => createHash('sha256').update(String(value)).digest('hex');

export function recordedAnswers(folder) {
  mkdirSync(folder, { recursive: true });
  let unanswered = 0;
  return {
    replay(_, messages) {
      const path = join(folder, hashOf(JSON.stringify(messages)).slice(0, 12));
      if (existsSync(`${path}.answer.json`)) return JSON.parse(readFileSync(`${path}.answer.json`, 'utf8'));
      writeFileSync(`${path}.question.json`, JSON.stringify(messages));
      unanswered++;
    },
    stopIfUnanswered() {
      if (unanswered > 0) stop(`${unanswered} questions in ${folder} have no answer yet.`);
    },
  };
}
