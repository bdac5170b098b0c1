// What each workload must show, and what it may cost. Its program is src/bin/NAME.rs, unless it
// names another.

import { inCells, proportional } from '../emulator/font.mjs';
import { difference } from '../emulator/models.mjs';
import { showsScenes } from './app.mjs';
import { area, furtherTuple, layouts, longChain, longText, pausedText, rightwardText, secondSign } from './comparisons.mjs';
import { entersAndLeaves, slidesUp } from './effects.mjs';
import { MESSAGE, bytes, each, pixels, scrolls, twoDigits } from './pictures.mjs';
import { AVR, DEFAULT_RELEASE } from './platforms.mjs';
import { longLists } from './right-to-left.mjs';

/**
 * @typedef {object} Workload
 * @property {{flash?: number, cycles?: number, ram?: number, wire?: number}} limits the most it may take
 * @property {number} [leaves] on AVR, the least RAM that must stay free
 * @property {import('./pictures.mjs').Check} check
 * @property {string} [program]
 * @property {string} [feature] what that is built with
 * @property {import('./platforms.mjs').Platform} [platform] if that is not `CORTEX_M`
 * @property {string | number} [display] the model that shows it, if that is not a row of four modules
 * @property {{crate: string, program: string}} [peer] another crate, and the program that does the same with it
 * @property {string} [reference] a program whose pictures `check` is given
 * @property {string} [baseline] a program without a driver, whose symbols ours may share
 * @property {string[]} [mayLink] kinds of symbols that are unwanted in other programs
 * @property {import('./comparisons.mjs').Comparison[]} [comparisons]
 */

/** @type {(i: number) => string} */
const count = (i) => String(i).padStart(8);

/**
 * The RAM that a chain of MAX7219s may take: so much a chip, and so much for the view and the rest.
 * @type {(chips: number) => number}
 */
const ram = (chips) => 32 * chips + 64;

const APP = { program: 'app', check: showsScenes, display: 8, mayLink: ['core::fmt'] };
const COUNTER = { program: 'counter', check: each(count), display: 'board' };
const MAX6951 = { program: 'max6951', check: each((i) => `${count(i)}|${count(i)}`), display: 'max6951' };
const HCMS = { program: 'hcms', check: each((i) => inCells(count(i))), display: 'hcms' };
const PRESETS = { program: 'effects', feature: 'presets', check: entersAndLeaves('12:34') };
const COUNTER_BY_COMMANDS = { ...COUNTER, program: 'commands_counter' };
const HCMS_BY_COMMANDS = { ...HCMS, program: 'commands_hcms' };

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  'app/s': {
    ...APP,
    limits: { flash: 15_150, cycles: 8650, ram: ram(8), wire: 55.19 },
    comparisons: [furtherTuple, secondSign],
  },
  'app/default': {
    ...APP,
    platform: DEFAULT_RELEASE,
    limits: { flash: 23_700, cycles: 8650, ram: ram(8), wire: 55.19 },
  },
  counter: {
    ...COUNTER,
    limits: { flash: 2154, cycles: 1300, ram: ram(1), wire: 2.23 },
    peer: { crate: 'max7219', program: 'counter_peer' },
  },
  pixel: {
    limits: { flash: 1800, cycles: 1382, ram: ram(4), wire: 8 },
    check: each((i) => pixels((x, y) => x === i % 32 && y === (i >> 5) % 8)),
    peer: { crate: 'max7219-display', program: 'pixel_peer' },
    comparisons: [layouts(256)],
  },
  fill: {
    limits: { flash: 1600, cycles: 3150, ram: ram(4), wire: 64 },
    check: each((i, chips) => (i % 2 ? '00' : 'ff').repeat(8 * chips)),
    peer: { crate: 'max7219-display', program: 'fill_peer' },
    comparisons: [longChain(50)],
  },
  clock: {
    limits: { flash: 4410, cycles: 19_312, ram: ram(4), wire: 4.09 },
    check: (shown, { reference }) => difference(shown, reference),
    peer: { crate: 'max7219-display', program: 'clock_peer' },
    reference: 'clock_peer',
    baseline: 'clock_bare',
  },
  scroll: {
    limits: { flash: 5850, cycles: 6950, ram: ram(4), wire: 52.43 },
    check: scrolls(MESSAGE),
    peer: { crate: 'max7219-display', program: 'scroll_peer' },
    comparisons: [longChain(), layouts(128), area, longText, pausedText, rightwardText],
  },
  hcms: {
    ...HCMS,
    limits: { flash: 3250, cycles: 9900, ram: 144, wire: 40 },
    peer: { crate: 'hcms-29xx', program: 'hcms_peer' },
  },
  text: {
    limits: { flash: 5294, cycles: 5974, ram: ram(4), wire: 43.9 },
    check: each((i) => proportional(`${twoDigits(i >> 6)}:${twoDigits(i % 64)}`).padEnd(64, '0')),
    comparisons: [layouts(64), longLists],
  },
  shift: {
    limits: { flash: 2700, cycles: 6252, ram: ram(4), wire: 63.87 },
    check: each((i) => bytes(32, (x) => Math.max(i - (31 - x), 0) * 37)),
    comparisons: [layouts(96)],
  },
  sprite: {
    limits: { flash: 2550, cycles: 5833, ram: ram(4), wire: 64 },
    check: each((i) => pixels((x, y) => (((32 * (i % 2) + 4 * y + (x >> 3)) * 37 + 11) & (0x80 >> x % 8)) !== 0)),
    comparisons: [layouts(16)],
  },
  bars: {
    limits: { flash: 2000, cycles: 7605, ram: ram(4), wire: 36.02 },
    check: each((i) => bytes(32, (x) => 0xff << ((i + x * x) & 7))),
    comparisons: [layouts(32)],
  },
  cyrillic: {
    limits: { flash: 9450, cycles: 9181, ram: ram(4), wire: 46.18 },
    check: scrolls('Поезд на Москву отходит от пятой платформы'),
  },
  max6951: {
    ...MAX6951,
    limits: { flash: 2700, cycles: 1836, ram: 96, wire: 2.23 },
  },
  effects: {
    limits: { flash: 8950, cycles: 7900, ram: ram(4), wire: 21.25 },
    check: entersAndLeaves('12:34'),
  },
  presets: {
    ...PRESETS,
    limits: { flash: 13_500, cycles: 7950, ram: ram(4), wire: 21.25 },
  },
  digits: {
    limits: { ram: ram(4), wire: 64 },
    check: each((i, chips) => bytes(8 * chips, (position) => i + position)),
    display: 'boards',
    comparisons: [longChain(50)],
  },
  'commands/counter': {
    ...COUNTER_BY_COMMANDS,
    limits: { flash: 1100, cycles: 1400, ram: 0, wire: 16 },
    peer: { crate: 'max7219', program: 'counter_peer' },
  },
  'commands/hcms': {
    ...HCMS_BY_COMMANDS,
    limits: { flash: 1900, cycles: 8000, wire: 40 },
    peer: { crate: 'hcms-29xx', program: 'hcms_peer' },
  },
  // Without LTO, one bounds check that stays would link a panic and `core::fmt`.
  'default/counter': { ...COUNTER, platform: DEFAULT_RELEASE, limits: {} },
  'default/max6951': { ...MAX6951, platform: DEFAULT_RELEASE, limits: {} },
  'default/hcms': { ...HCMS, platform: DEFAULT_RELEASE, limits: {} },
  'avr/commands-counter': { ...COUNTER_BY_COMMANDS, platform: AVR, limits: { flash: 2300, cycles: 3100, wire: 16 } },
  'avr/commands-hcms': { ...HCMS_BY_COMMANDS, platform: AVR, limits: { flash: 3350, cycles: 17_700, wire: 40 } },
  'avr/counter': {
    platform: AVR,
    ...COUNTER,
    limits: { flash: 4100, cycles: 3422, wire: 2.23 },
    leaves: 1700,
  },
  'avr/scroll': {
    platform: AVR,
    program: 'scroll',
    limits: { flash: 11_800, cycles: 15_417, wire: 52.43 },
    leaves: 1200,
    check: scrolls(MESSAGE),
  },
  'avr/effects': {
    platform: AVR,
    program: 'effects',
    limits: { flash: 18_800, cycles: 20_409, wire: 21.25 },
    leaves: 700,
    check: entersAndLeaves('12:34'),
  },
  'avr/latin1': {
    platform: AVR,
    program: 'effects',
    feature: 'latin1',
    limits: { flash: 22_900, cycles: 33_291, wire: 21.31 },
    leaves: 800,
    check: entersAndLeaves('Grüße'),
  },
  'avr/presets': {
    ...PRESETS,
    platform: AVR,
    limits: { flash: 25_000, cycles: 21_000, wire: 21.25 },
    leaves: 200,
  },
  'custom/scroll': {
    program: 'custom_scroll',
    limits: { flash: 5800, cycles: 32_336, ram: ram(4), wire: 52.43 },
    check: scrolls(MESSAGE),
  },
  'custom/slide': {
    program: 'custom_slide',
    limits: { flash: 8000, cycles: 31_575, ram: ram(4), wire: 32.04 },
    check: slidesUp('12:34'),
  },
};
