// Logistic regression where a case has several rows, such as a post's passages, and its best row stands for it.

const ROUNDS = 25;
const LONGEST_STEP = 2;

export const dot = (weights, row) => row.reduce((sum, value, index) => sum + value * weights[index], 0);

export const bestOf = (weights, rows) =>
  rows.reduce((one, other) => (dot(weights, other) > dot(weights, one) ? other : one));

/** Gauss-Jordan elimination, on rows that end with their right-hand side. */
function solve(rows) {
  rows.forEach((pivot, column) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[column] / pivot[column];
      pivot.forEach((value, index) => (row[index] -= factor * value));
    }
  });
  return rows.map((row, column) => row.at(-1) / row[column]);
}

/**
 * Newton's method. Each round takes the row that scores best so far, as the matcher does.
 * @param cases each `{ rows, truth, weight }`
 * @param shrinkage for each column, how hard its weight is pulled towards 0
 */
export function fitLogistic(cases, start, shrinkage) {
  let weights = start;
  for (let round = 0; round < ROUNDS; round++) {
    const system = shrinkage.map((pull, i) => [
      ...start.map((_, j) => (i === j ? pull : 0)),
      pull * weights[i],
    ]);
    for (const { rows, truth, weight } of cases) {
      const row = bestOf(weights, rows);
      const probability = 1 / (1 + Math.exp(-dot(weights, row)));
      row.forEach((value, i) => {
        row.forEach((other, j) => (system[i][j] += weight * probability * (1 - probability) * value * other));
        system[i][start.length] += weight * (probability - Number(truth)) * value;
      });
    }
    const step = solve(system);
    const scale = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
    weights = weights.map((weight, index) => weight - scale * step[index]);
  }
  return weights;
}
