// These words exclude each other. Each line is one scale, and a slash parts its steps.
const SCALES = `increase increases increased increasing raise raises raised rise rises grow grows gain gains boost boosts improve improves expand expands expanding / decrease decreases decreased decreasing reduce reduces reduced reducing reduction lowers lowered fall falls drop drops shrink shrinks shrinking lose loses cut cuts
  before prior earlier precedes / after later follows
  first / second / third / fourth / fifth / sixth / seventh / eighth / ninth / tenth / last final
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
  stationary / moving
  true on yes / false off
  a / b / c / d
  only except unless / any anywhere always regardless`;

const OPPOSITES = new Map<string, Set<string>>();
for (const scale of SCALES.split('\n')) {
  const steps = scale.split('/').map((step) => step.trim().split(' '));
  for (const step of steps) {
    const others = steps.filter((other) => other !== step).flat();
    for (const word of step) OPPOSITES.set(word, new Set([...(OPPOSITES.get(word) ?? []), ...others]));
  }
}

const NEGATIVE_PREFIX = /^(?:un|non|in|im|ir|il|dis|de)$/;

const negates = (word: string, root: string): boolean =>
  root.length > 3 &&
  word.length > root.length + 1 &&
  word.length <= root.length + 3 &&
  word.endsWith(root) &&
  NEGATIVE_PREFIX.test(word.slice(0, -root.length));

export const areOpposites = (one: string, other: string): boolean =>
  OPPOSITES.get(one)?.has(other) === true || negates(one, other) || negates(other, one);
