import { expect, test } from 'vitest';
import { finiteGame, valuesOf } from '../reference/many-clocks/finite-game.js';
import { productOf, productYaml } from '../reference/networks/product.js';
import { networkYaml, randomNetwork } from '../reference/networks/random-network.js';
import { forEachSeed, NO_TIMEOUT } from '../reference/seeds.js';
import { valueOf } from './support.js';

const onGraph = (timing) => (product) => {
  const game = finiteGame(product, timing);
  const weigh = ({ cost }) => cost;
  return String(valuesOf(game, weigh).get(game.initial)).replace('Infinity', 'inf');
};
const asFlatModel = (product) => (product.transitions.length > 0 ? valueOf(productYaml(product)) : 'inf');

test.each([
  ['on its regions', { environment: true, rates: false, closed: false, clocks: 2 }, onGraph('regions')],
  ['in whole delays', { environment: false, rates: true, closed: true, clocks: 3 }, onGraph('whole')],
  ['as a flat model', { environment: true, rates: true, closed: false, clocks: 1 }, asFlatModel],
])('a random network is worth what its product is %s', NO_TIMEOUT, (_, features, reference) => {
  forEachSeed(
    12,
    (seed) => randomNetwork(features, seed),
    (network) => expect(valueOf(networkYaml(network))).toBe(reference(productOf(network))),
    networkYaml,
  );
});
