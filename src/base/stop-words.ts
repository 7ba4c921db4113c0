// The English words that name no topic.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** The negations are spelled without apostrophes, as chat often is. */
export const NEGATIONS =
  words(`no not never cannot cant dont doesnt didnt wont wouldnt isnt arent wasnt werent
  couldnt hasnt havent neither nor none nothing nobody without unable`);

export const STOP_WORDS: ReadonlySet<string> = new Set([
  ...NEGATIONS,
  ...words(`a about actually again also although am an and any anything anyway are as at basically be because been
  being both but by can could did do does doing done due e eg either else er etc even ever for from g get gets getting
  go goes going gonna got had has have having he her here hers him his how however i id ie if im in indeed instead into
  is it its itself ive just let lets like may me might much must my now of oh ok okay on onto or our ours out over per
  pretty quite rather really s said say says see shall she should simply since so some something still such than that
  thats the their theirs them themselves then there therefore theres these they theyre thing things this those though
  through thus to too u uh um up upon us versus very via vs want was we well were weve what whats when where whereas
  whether which while who whom whose why will with would yeah yes yet you youd youll your youre yours youve`),
]);
