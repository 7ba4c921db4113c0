import type { Dialogue } from '../input';
import { parseFlag } from '../../base/fields';
import { SetupError } from '../../base/errors';
import type { Log } from '../../base/log';
import { type Choices, configText } from './choices';
import type { Survey } from './project';

interface Question {
  choice: keyof Choices;
  text: string;
  /** The choice that must have been made for the question to arise. */
  after?: keyof Choices;
  read?: (answer: string) => Choices[keyof Choices];
}

function yesOrNo(answer: string): boolean {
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
  { choice: 'inbox', text: 'An issue form for handing in evidence? [Y/n]', read: yesOrNo },
];

/** Gives nothing for an empty answer. At a terminal a wrong one is asked for again. */
async function askUntilRight<Value>(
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

export async function askForPreset(dialogue: Dialogue, log: Log): Promise<boolean> {
  const question = 'This looks like the manual that the shipped set-up is for. Use that preset? [Y/n]';
  return (await askUntilRight(dialogue, log, question, yesOrNo)) ?? true;
}

export async function askForMarkers(dialogue: Dialogue, log: Log, { forms }: Survey): Promise<boolean> {
  const found = forms.map(({ example, count }) => `"${example}" (${count})`).join(', ');
  return (await askUntilRight(dialogue, log, `Use the markers ${found}? [Y/n]`, yesOrNo)) ?? true;
}

/** Asks for whatever the flags have left open. `folder` is where the pages seem to be. */
export async function askForChoices(
  dialogue: Dialogue,
  log: Log,
  given: Choices,
  folder: string,
): Promise<Choices> {
  let choices = given;
  const first: Question = { choice: 'manual', text: `The manual's folder [${folder}]:` };
  for (const { choice, text, after, read } of [first, ...QUESTIONS]) {
    if (choices[choice] !== undefined || (after && choices[after] === undefined)) continue;
    const withAnswer = (answer: string): Choices => {
      const tried = { ...choices, [choice]: read ? read(answer) : answer };
      configText(tried);
      return tried;
    };
    choices = (await askUntilRight(dialogue, log, text, withAnswer)) ?? choices;
  }
  return { inbox: true, ...choices };
}
