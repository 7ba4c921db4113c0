import { Corpus } from './corpus';
import { Synonyms } from './synonyms';
import { SectionFinder } from '../triage/section-finder';
import { indexClaims, type Targets } from './targets';
import { Vocabulary } from '../text/vocabulary';
import type { MatcherInput } from '../types';

/** All that is learned from the manual, once. */
export interface Indexes {
  vocabulary: Vocabulary;
  corpus: Corpus;
  sections: SectionFinder;
  synonyms: Synonyms;
  targets: Targets;
  settings: MatcherInput['settings'];
}

export function buildIndexes(input: MatcherInput): Indexes {
  const { manual, settings } = input;
  const vocabulary = new Vocabulary();
  const corpus = new Corpus(manual, vocabulary);
  const synonyms = new Synonyms(vocabulary, manual.glossary, settings.manual.terms);
  const targets = indexClaims(input, corpus, vocabulary);
  vocabulary.forgiveTyposOf(
    targets.all.flatMap(({ tokens }) => tokens.filter(({ quantity }) => !quantity).map(({ plain }) => plain)),
  );
  return { vocabulary, corpus, sections: new SectionFinder(corpus), synonyms, targets, settings };
}
