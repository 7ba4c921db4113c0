// These lists are general English. None of them knows the manual's subject.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Words that can stand for a negation, but too loosely to show a conflict. */
export const REFUSALS = words(
  `refuse refuses refused prevent prevents prevented preventing ignore ignores ignored ignoring avoid avoids stop stops
  stopped immune lack lacks lacked lacking fail fails failed regardless exempt excluded impossible zero removed abolished`,
);

export const CHANGE_WORDS = words(
  `now longer since anymore new added fixed changed change changes removed replaced increased reduced`,
);

/** Words that rules are told in, and that a story has little use for. */
export const RULE_WORDS =
  words(`only each every per always never cannot cant require requires need needs must if unless until when whenever
  once any same longer instead than because so not no doesnt dont wont nothing added fixed changed removed`);

/** Speech without punctuation tends to start a new thought at these words. */
export const SPOKEN_BREAKS = words('so um uh okay ok but because now anyway alright and which if when');

/** Forms that a stemmer cannot bring together. */
export const BASE_FORMS: ReadonlyMap<string, string> = new Map(
  `built:build rebuilt:rebuild lost:lose taken:take took:take given:give gave:give made:make found:find held:hold
  kept:keep sent:send shown:show chosen:choose chose:choose paid:pay spent:spend began:begin begun:begin grew:grow
  grown:grow broken:break broke:break bought:buy sold:sell ran:run fell:fall risen:rise rose:rise hidden:hide
  tonne:ton tonnes:ton kilometre:km kilometres:km kilometer:km kilometers:km sec:second secs:second mins:minute
  hr:hour hrs:hour yr:year yrs:year max:maximum min:minimum tech:technology techs:technology approx:approximately
  annual:year annually:year yearly:year annum:year daily:day monthly:month hourly:hour weekly:week
  reduction:reduce consumption:consume production:produce destruction:destroy explosion:explode
  multiplier:multiply multiplicatively:multiply failure:fail failures:fail recovery:recover growth:grow`
    .split(/\s+/)
    .map((pair) => pair.split(':') as [string, string]),
);

/** Words that often stand for each other in a statement of a rule. */
export const THESAURUS: readonly (readonly string[])[] = `increase raise rise boost grow gain improve
  reduce decrease lower drop cut shrink fall decline
  chance probability odds likelihood
  require need
  allow permit enable
  prevent block stop refuse
  remove delete eliminate
  add introduce
  create generate produce spawn
  build construct
  begin start initial
  end finish complete
  display show list appear
  choose select pick
  use consume burn
  provide give grant
  receive gain obtain
  retain keep remain stay
  restore recover regain
  repair fix mend
  damaged broken
  change modify alter adjust
  maximum cap limit ceiling
  minimum least
  large big
  larger bigger greater higher
  smaller lower fewer less
  fast quick rapid
  same identical equal
  normal standard usual default
  automatic auto automatically
  manual manually hand
  multiple several
  each every
  single individual
  entire whole full total
  exceed above beyond
  below under
  near close
  nearest closest
  previous earlier prior
  immediately instantly
  approximately roughly around
  move travel
  occur happen
  determine calculate
  affect impact influence
  contain include
  combine stack
  cost price
  enemy hostile
  dead deceased die
  destroy kill`
  .split('\n')
  .map((line) => line.trim().split(' '));

const AMERICAN: readonly (readonly [RegExp, string])[] = [
  [/(?<=\w{3})our(?=(s|ed|ing|al|able)?$)/, 'or'],
  [/(?<=\w{3})is(?=(e|es|ed|er|ers|ing|ation|ations|ational)$)/, 'iz'],
  [/(?<=\w{2})ys(?=(e|ed|ing)$)/, 'yz'],
  [/(?<=\w{2}[tb])re(?=s?$)/, 'er'],
  [/(?<=(def|off|lic))ence/, 'ense'],
  [/oeuvr(e$|e(?=s)|(?=\w))/, 'euver'],
];

export function americanSpelling(word: string): string {
  if (!/our|[iy]s[eai]|[tb]re|ence|oeu/.test(word)) return word;
  return AMERICAN.reduce((spelled, [british, american]) => spelled.replace(british, american), word);
}
