// This file asks a new user for the choices that no flag has made.
import { parseFlag } from '../../base/fields';
import { SetupError } from '../../base/errors';
import type { World } from '../../base/world';
import { Dialogue } from '../input';
import {
  configText,
  type InitChoices,
  llmSettingsOf,
  namesSetting,
  namesSource,
  type NewConfig,
} from './choices';
import { pagesFolderIn, surveyRepository } from './project';
import { matchesPreset } from './shipped';

interface InitQuestion {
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

const PRESET_QUESTION = 'This looks like the manual that the shipped set-up is for. Use that preset?';

const QUESTIONS: readonly InitQuestion[] = [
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

/** Asks a question whose default answer is yes. */
async function confirm(dialogue: Dialogue, question: string): Promise<boolean> {
  return (await dialogue.askUntilValid(`${question} [Y/n]`, parseYesOrNo)) ?? true;
}

/** Asks for each choice that no flag has made. `folder` is the default for the manual's folder. */
async function askForChoices(dialogue: Dialogue, given: InitChoices, folder: string): Promise<InitChoices> {
  let choices = given;
  const first: InitQuestion = { choice: 'manual', text: `The manual's folder [${folder}]:` };
  for (const { choice, text, after, read } of [first, ...QUESTIONS]) {
    if (choices[choice] !== undefined || (after && choices[after] === undefined)) continue;
    const withAnswer = (answer: string): InitChoices => {
      const tried = { ...choices, [choice]: read ? read(answer) : answer };
      configText(tried);
      return tried;
    };
    choices = (await dialogue.askUntilValid(text, withAnswer)) ?? choices;
  }
  return { inbox: true, ...choices };
}

/** Offers a language model, unless a flag has chosen one. */
async function askForLlm(dialogue: Dialogue, given: InitChoices): Promise<InitChoices> {
  if (llmSettingsOf(given)) return given;
  const offer =
    "A language model finds far more, but is sent the posts and parts of the manual, and may cost money.\nIts OpenAI-compatible endpoint's address [none]:";
  const llm = await dialogue.askUntilValid(offer, (answer) => {
    configText({ llm: answer, llmModel: 'any' });
    return answer;
  });
  const llmModel =
    llm && (await dialogue.askUntilValid("The model's name [none, which leaves it off]:", String));
  return llmModel ? { ...given, llm, llmModel } : given;
}

/** Settles a new configuration. It asks nothing with `takesDefaults`, or where a flag names a source. */
export async function choose(
  { cwd, log }: World,
  flags: InitChoices,
  takesDefaults = false,
): Promise<NewConfig> {
  const folder = pagesFolderIn(cwd);
  const isPresetLikely = !namesSetting(flags) && matchesPreset(cwd);
  if (takesDefaults || namesSource(flags)) {
    if (isPresetLikely) return { choices: flags };
    const found = surveyRepository(cwd, flags.manual ?? folder);
    const defaults = namesSource(flags) ? {} : { inbox: true, changelog: found.changelog };
    return { choices: { ...flags, ...defaults }, found };
  }
  const dialogue = new Dialogue(log);
  try {
    if (isPresetLikely && (await confirm(dialogue, PRESET_QUESTION)))
      return { choices: await askForLlm(dialogue, flags) };
    const choices = await askForChoices(dialogue, flags, folder);
    const found = surveyRepository(cwd, choices.manual ?? folder);
    const markers = found.forms.map(({ example, count }) => `"${example}" (${count})`).join(', ');
    const isAgreed = markers === '' || (await confirm(dialogue, `Use the markers ${markers}?`));
    const { changelog } = found;
    if (changelog && (await confirm(dialogue, `Check the pages against each release in ${changelog}?`)))
      choices.changelog = changelog;
    return {
      choices: await askForLlm(dialogue, choices),
      found: isAgreed ? found : { ...found, forms: [], claims: [], chores: 0 },
    };
  } finally {
    dialogue.close();
  }
}
