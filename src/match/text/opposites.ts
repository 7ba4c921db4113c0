// Words that exclude each other. A line is one scale, and a slash parts its steps.
const SCALES = `increase increases increased increasing raise raises raised rise rises grow grows gain gains boost boosts improve improves expand expands expanding / decrease decreases decreased decreasing reduce reduces reduced reducing reduction lowers lowered fall falls drop drops shrink shrinks shrinking lose loses cut cuts
  before prior earlier precedes / after later follows
  first 1st / second 2nd / third 3rd / fourth 4th / fifth 5th / sixth 6th / seventh 7th / eighth 8th / ninth 9th / tenth 10th / last final
  more higher greater larger bigger above beyond exceed exceeds exceeding / less fewer lower smaller below within
  highest largest biggest greatest most maximum max / lowest smallest least fewest minimum min
  high / low
  large big / small
  best / worst
  better / worse
  faster quicker / slower
  fastest / slowest
  longer / shorter
  longest / shortest
  wider broader / narrower
  stronger / weaker
  strongest / weakest
  heavier / lighter
  cheaper / dearer costlier
  easier / harder
  oldest earliest / newest youngest latest
  older / newer younger
  nearest closest / furthest farthest
  nearer closer / further farther
  toward towards / away
  inside internal inner / outside external outer
  up upward upwards / down downward downwards
  top / bottom
  north / south / east / west
  start starts beginning / end ends
  enabled enable enables / disabled disable disables
  include includes included / exclude excludes excluded
  allow allows allowed permits permitted / prevent prevents prevented forbids forbidden blocks prohibited
  add adds added plus / subtract subtracts subtracted minus
  multiply multiplied multiplies / divide divided divides
  bonus / penalty
  positive / negative
  automatic automatically / manual manually
  optional / mandatory compulsory
  permanent permanently / temporary temporarily
  same identical / different
  always / sometimes occasionally rarely
  all every / some
  success succeed succeeds / failure fail fails
  win wins won / lose loses lost
  full fullest / empty emptiest
  simultaneously together / sequentially separately
  stationary / moving`;

export interface Step {
  scale: number;
  step: number;
}

const NONE: readonly Step[] = [];
const STEPS = new Map<string, Step[]>();
SCALES.split('\n').forEach((line, scale) => {
  line.split('/').forEach((words, step) => {
    for (const word of words.trim().split(' '))
      STEPS.set(word, [...(STEPS.get(word) ?? []), { scale, step }]);
  });
});

/** Where a word stands on each scale that has it. */
export const stepsOf = (word: string): readonly Step[] => STEPS.get(word) ?? NONE;

/** The scale of "first", "second" and so on. */
export const ORDINALS = stepsOf('first')[0]?.scale;
