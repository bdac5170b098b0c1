// What each workload must show, and what it may cost. Its program is src/bin/NAME.rs.

import { difference } from '../scripts/emulator/models.mjs';
import { area, invisibleRun, layouts, longChain, longText } from './comparisons.mjs';
import { entersAndLeaves } from './effects.mjs';
import { inCells, proportional } from './font.mjs';
import { MESSAGE, bytes, each, pixels, scrolls } from './pictures.mjs';

/**
 * @typedef {object} Workload
 * @property {{flash?: number, cycles?: number, ram?: number, wire?: number}} targets
 * @property {{flash: number}} [held] where a target is missed, the figure that the run holds it to
 * @property {import('./pictures.mjs').Check} check
 * @property {string} [display] the model that shows it, if that is not a row of modules
 * @property {string} [peer] the crate that NAME_peer.rs does the same with
 * @property {string} [reference] a program whose pictures `check` is given
 * @property {string} [baseline] a program without a driver, whose symbols ours may share
 * @property {import('./comparisons.mjs').Comparison[]} [comparisons]
 */

/** @type {(i: number) => string} */
const count = (i) => String(i).padStart(8);

/** @type {(value: number) => string} */
const twoDigits = (value) => String(value).padStart(2, '0');

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  counter: {
    targets: { flash: 1510, cycles: 960, ram: 64, wire: 2.23 },
    held: { flash: 1724 },
    check: each(count),
    display: 'board',
    peer: 'max7219',
  },
  pixel: {
    targets: { flash: 1300, cycles: 750, ram: 144, wire: 8 },
    check: each((i) => pixels((x, y) => x === i % 32 && y === (i >> 5) % 8)),
    peer: 'max7219-display',
    comparisons: [layouts(256)],
  },
  fill: {
    targets: { flash: 1100, cycles: 2900, ram: 144, wire: 64 },
    check: each((i, chips) => (i % 2 ? '00' : 'ff').repeat(8 * chips)),
    peer: 'max7219-display',
    comparisons: [longChain(50)],
  },
  clock: {
    targets: { flash: 4150, cycles: 18300, ram: 144, wire: 4.09 },
    check: (shown, { reference }) => difference(shown, reference),
    peer: 'max7219-display',
    reference: 'clock_peer',
    baseline: 'clock_bare',
  },
  scroll: {
    targets: { flash: 3600, cycles: 6000, ram: 144, wire: 52.43 },
    held: { flash: 4416 },
    check: scrolls(MESSAGE),
    peer: 'max7219-display',
    comparisons: [longChain(), layouts(128), area, longText, invisibleRun],
  },
  hcms: {
    targets: { flash: 2150, cycles: 8200, ram: 144, wire: 40 },
    held: { flash: 2488 },
    check: each((i) => inCells(count(i))),
    display: 'hcms',
    peer: 'hcms-29xx',
  },
  text: {
    targets: { flash: 3400, cycles: 6000, ram: 144, wire: 43.9 },
    check: each((i) => proportional(`${twoDigits(i >> 6)}:${twoDigits(i % 64)}`).padEnd(64, '0')),
    comparisons: [layouts(64)],
  },
  shift: {
    targets: { flash: 1900, cycles: 6000, ram: 144, wire: 63.87 },
    held: { flash: 2044 },
    check: each((i) => bytes(32, (x) => Math.max(i - (31 - x), 0) * 37)),
    comparisons: [layouts(96)],
  },
  sprite: {
    targets: { flash: 1900, cycles: 5500, ram: 144, wire: 64 },
    check: each((i) => pixels((x, y) => (((32 * (i % 2) + 4 * y + (x >> 3)) * 37 + 11) & (0x80 >> x % 8)) !== 0)),
    comparisons: [layouts(16)],
  },
  bars: {
    targets: { flash: 1400, cycles: 10000, ram: 144, wire: 36.02 },
    check: each((i) => bytes(32, (x) => 0xff << ((i + x * x) & 7))),
    comparisons: [layouts(32)],
  },
  cyrillic: {
    targets: { flash: 6300, cycles: 7800, ram: 144, wire: 46.18 },
    held: { flash: 7400 },
    check: scrolls('Поезд на Москву отходит от пятой платформы'),
  },
  max6951: {
    targets: { flash: 2000, cycles: 1400, ram: 96, wire: 2.23 },
    held: { flash: 2532 },
    check: each((i) => `${count(i)}|${count(i)}`),
    display: 'max6951',
  },
  effects: {
    targets: { flash: 5250, cycles: 8000, ram: 144, wire: 40 },
    held: { flash: 7648 },
    check: entersAndLeaves,
  },
  digits: {
    targets: { ram: 144, wire: 64 },
    check: each((i, chips) => bytes(8 * chips, (position) => i + position)),
    display: 'boards',
    comparisons: [longChain(50)],
  },
};
