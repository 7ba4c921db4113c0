/** A logistic model: a weight for each feature, and `base` for the constant. */
export type Weights<Features> = Record<keyof Features | 'base', number>;

export function logOdds<Features extends Record<keyof Features, number>>(
  weights: Weights<Features>,
  features: Features,
): number {
  const names = Object.keys(features) as (keyof Features)[];
  return names.reduce((sum, name) => sum + weights[name] * features[name], weights.base);
}

export const probabilityOf = (odds: number): number => 1 / (1 + Math.exp(-odds));
