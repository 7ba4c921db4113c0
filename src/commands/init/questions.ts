import type { Dialogue } from '../input';
import { parseFlag } from '../../base/fields';
import { SetupError } from '../../base/errors';
import type { Log } from '../../base/log';
import { type InitChoices, configText, llmSettingsOf } from './choices';

interface Question {
  choice: keyof InitChoices;
  text: string;
  /** The question is asked only if this other choice was made. */
  after?: keyof InitChoices;
  read?: (answer: string) => InitChoices[keyof InitChoices];
}

function parseYesOrNo(answer: string): boolean {
  const word = { y: 'yes', n: 'no' }[answer.toLowerCase()] ?? answer;
  const flag = parseFlag(word);
  if (flag === undefined) throw new SetupError(`"${answer}" is neither yes nor no. Answer y or n.`);
  return flag;
}

const QUESTIONS: readonly Question[] = [
  { choice: 'manualVersion', text: 'The version that it describes [none]:' },
  { choice: 'forum', text: "The forum's address [none]:" },
  { choice: 'forumType', after: 'forum', text: 'Its software, discourse or smf [discourse]:' },
  {
    choice: 'developer',
    after: 'forum',
    text: 'Its developers, as USER=Name with commas between (SMF: member id for USER) [none]:',
    read: (answer) => answer.split(',').filter((entry) => entry.trim() !== ''),
  },
  { choice: 'youtube', text: "YouTube channels' ids [none]:" },
  { choice: 'reddit', text: 'Subreddits [none]:' },
  { choice: 'discord', text: "Discord channels' ids [none]:" },
  { choice: 'feed', text: "An RSS or Atom feed's address [none]:" },
  { choice: 'inbox', text: 'An issue form for handing in evidence? [Y/n]', read: parseYesOrNo },
];

/** Returns undefined for an empty answer. At a terminal, an invalid answer repeats the question. */
async function askUntilValid<Value>(
  dialogue: Dialogue,
  log: Log,
  question: string,
  read: (answer: string) => Value,
): Promise<Value | undefined> {
  for (;;) {
    const answer = await dialogue.ask(question);
    try {
      return answer && answer.toLowerCase() !== 'none' ? read(answer) : undefined;
    } catch (error) {
      if (!dialogue.atTerminal || !(error instanceof SetupError)) throw error;
      log.error(error.message);
    }
  }
}

/** Asks a question whose default answer is yes. */
export async function confirm(dialogue: Dialogue, log: Log, question: string): Promise<boolean> {
  return (await askUntilValid(dialogue, log, `${question} [Y/n]`, parseYesOrNo)) ?? true;
}

/** Asks for each choice that no flag has made. `folder` is the default for the manual's folder. */
export async function askForChoices(
  dialogue: Dialogue,
  log: Log,
  given: InitChoices,
  folder: string,
): Promise<InitChoices> {
  let choices = given;
  const first: Question = { choice: 'manual', text: `The manual's folder [${folder}]:` };
  for (const { choice, text, after, read } of [first, ...QUESTIONS]) {
    if (choices[choice] !== undefined || (after && choices[after] === undefined)) continue;
    const withAnswer = (answer: string): InitChoices => {
      const tried = { ...choices, [choice]: read ? read(answer) : answer };
      configText(tried);
      return tried;
    };
    choices = (await askUntilValid(dialogue, log, text, withAnswer)) ?? choices;
  }
  return { inbox: true, ...choices };
}

/** Offers a language model, unless a flag has chosen one. */
export async function askForLlm(dialogue: Dialogue, log: Log, given: InitChoices): Promise<InitChoices> {
  if (llmSettingsOf(given)) return given;
  const offer =
    "A language model finds far more, but is sent the posts and parts of the manual, and may cost money.\nIts OpenAI-compatible endpoint's address [none]:";
  const llm = await askUntilValid(dialogue, log, offer, (answer) => {
    configText({ llm: answer, llmModel: 'any' });
    return answer;
  });
  const llmModel =
    llm && (await askUntilValid(dialogue, log, "The model's name [none, which leaves it off]:", String));
  return llmModel ? { ...given, llm, llmModel } : given;
}
