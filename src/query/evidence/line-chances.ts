import type { LineFeatures } from './line-features.js';
import { LINE_WEIGHTS, type LineFeature } from './line-weights.js';

/** For each line, the chance that it is the one to change, if its file changes. They add up to 1. */
export function chancesOf(features: LineFeatures, weights: typeof LINE_WEIGHTS = LINE_WEIGHTS): Float64Array {
  const totals = new Float64Array(features.words.length);
  for (const [name, weight] of Object.entries(weights) as [LineFeature, number][]) {
    const values = features[name];
    for (let at = 0; at < totals.length; at++) (totals[at] as number) += weight * (values[at] as number);
  }
  const odds = totals.map(Math.exp);
  const sum = odds.reduce((total, each) => total + each, 0);
  return odds.map((each) => each / sum);
}
