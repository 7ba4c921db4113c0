import { Corpus } from './corpus';
import { Lexicon } from './lexicon';
import { SectionFinder } from './sections';
import { indexClaims, type Targets } from './targets';
import { Vocabulary } from './text/vocabulary';
import type { MatcherInput } from './types';

/** All that is learned from the manual, once. */
export interface Knowledge {
  vocabulary: Vocabulary;
  corpus: Corpus;
  sections: SectionFinder;
  lexicon: Lexicon;
  targets: Targets;
  settings: MatcherInput['settings'];
}

export function learn({ manual, issues, settings }: MatcherInput): Knowledge {
  const vocabulary = new Vocabulary();
  const corpus = new Corpus(manual, vocabulary);
  const lexicon = new Lexicon(vocabulary, manual.glossary, settings.manual.terms);
  const targets = indexClaims(manual, issues, corpus, vocabulary);
  vocabulary.forgiveTyposOf(
    targets.all.flatMap(({ tokens }) => tokens.filter(({ quantity }) => !quantity).map(({ plain }) => plain)),
  );
  return { vocabulary, corpus, sections: new SectionFinder(corpus), lexicon, targets, settings };
}
