import { Vocabulary } from '../text/vocabulary';
import type { MatcherInput } from '../types';
import { ClaimIndex } from './claim-index';
import { Corpus } from './corpus';
import { SectionFinder } from './section-finder';
import { Synonyms } from './synonyms';

/** What the matcher works out from the manual once, before it reads any post. */
export interface Indexes {
  vocabulary: Vocabulary;
  corpus: Corpus;
  sections: SectionFinder;
  synonyms: Synonyms;
  claims: ClaimIndex;
  settings: MatcherInput['settings'];
}

export function buildIndexes(input: MatcherInput): Indexes {
  const { manual, settings } = input;
  const vocabulary = new Vocabulary();
  const corpus = new Corpus(manual, vocabulary);
  const synonyms = new Synonyms(vocabulary, manual.glossary, settings.manual.terms);
  const claims = new ClaimIndex(input, corpus, vocabulary);
  vocabulary.acceptTyposOf(
    claims.all.flatMap(({ tokens }) => tokens.filter(({ quantity }) => !quantity).map(({ plain }) => plain)),
  );
  return { vocabulary, corpus, sections: new SectionFinder(corpus), synonyms, claims, settings };
}
