// What each program must show.

import { scrolled, typesetHcms } from '../../emulator/models.mjs';
import { face, minute } from './clock.mjs';

/**
 * @typedef {object} Program
 * @property {string | number} display a model, as `replay` names it
 * @property {string[]} pictures to be shown in this order; the last comes after a refresh.
 *   AVR: exactly these, one for each call of `show`
 * @property {number} [boards] AVR: how many digit boards are chained
 * @property {number} [seconds] Pico, ESP32-C3, Uno and Mega: when the last picture must be the one on show
 * @property {Record<string, number>} [gpios] the same: the lines that are plain outputs
 * @property {(seconds: number) => number} [adc] Pico: what every ADC channel reads
 */

/** @type {(count: number, text: (i: number) => string) => string[]} */
const series = (count, text) => Array.from({ length: count }, (_, i) => text(i));

/** @type {(seconds: number) => string} */
const time = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);

/**
 * Both blink phases of eight digits whose points blink.
 * @type {(text: string) => string}
 */
const blinking = (text) => `${text}|${text.replaceAll('.', '')}`;

/**
 * One whole pass over four modules, and the first 32 steps of the next.
 * @type {(text: string) => string[]}
 */
function marquee(text) {
  const pictures = pass(text, 32);
  return [...pictures, ...pictures.slice(0, 32)];
}

/**
 * The 32 columns of four modules that show `text` at their left edge.
 * @type {(text: string) => string}
 */
const still = (text) => scrolled(text, 4)[31];

/**
 * Four lit modules, with the first `width` columns of `picture` in an area from (x, y) down.
 * @type {(picture: string, x: number, width: number, y?: number) => string}
 */
function inset(picture, x, width, y = 0) {
  const area = Buffer.from(picture, 'hex').subarray(0, width);
  const panel = Buffer.alloc(32, 0xff);
  panel.set(area.map((bits) => (bits << y) | ((1 << y) - 1)), x);
  return panel.toString('hex');
}

/**
 * A pass of `text` through `width` columns, at most 32, without the blank picture that ends it.
 * @type {(text: string, width: number) => string[]}
 */
function pass(text, width) {
  const pictures = scrolled(text, 4).map((picture) => picture.slice(-2 * width));
  return pictures.slice(0, width - 33);
}

/**
 * `picture` slides in from below, and out at the top.
 * @type {(picture: string) => string[]}
 */
const risesThrough = (picture) =>
  series(16, (step) => Buffer.from(picture, 'hex').map((bits) => (bits << 8) >> (step + 1)).toString('hex'));

/**
 * On four modules, `first` rises through, `second` passes, and `first` rises until it stands.
 * @type {(first: string, second: string) => string[]}
 */
function twoSigns(first, second) {
  const rise = risesThrough(still(first));
  return [...rise, ...pass(second, 32), ...rise.slice(0, 8)];
}

/** Six seconds in tenths, on an HCMS. */
const STOPWATCH = typesetHcms(series(61, (i) => `${(i / 10).toFixed(1)} s`.padStart(8)));

/** The first twelve seconds of an hour, on a MAX6951. */
const MINUTES = series(12, (i) => blinking(time(i).slice(3).replace(':', '.')));

const HELLO_UNO = marquee('Hello, Uno');

/**
 * The programs of examples/uno, on a board that has CS and RS on these bits of port B.
 * @type {(cs: number, rs: number) => Record<string, Program>}
 */
const arduino = (cs, rs) => ({
  max7219: { display: 4, pictures: HELLO_UNO, seconds: 0.04 * (HELLO_UNO.length - 0.5), gpios: { cs } },
  sign: { display: 4, pictures: twoSigns('Hello', 'from an Arduino'), seconds: 7.5, gpios: { cs } },
  max6951: { display: 'max6951', pictures: MINUTES, seconds: 11.5, gpios: { cs } },
  hcms: { display: 'hcms', pictures: STOPWATCH, seconds: 7.05, gpios: { cs, rs } },
});

/** @type {Record<string, Record<string, Program>>} */
export const PROGRAMS = {
  pico: {
    max7219: {
      display: 'board',
      // By the RP2040 datasheet's formula, these samples are 25.3 °C and -7.5 °C.
      adc: (seconds) => (seconds < 3.5 ? 880 : 950),
      pictures: ['   25.3°C', '   -7.5°C'],
      seconds: 6.5,
      gpios: { cs: 17 },
    },
    max6951: {
      display: 'max6951',
      pictures: series(8, (i) => blinking(time(12 * 3600 - 5 + i).replaceAll(':', '.'))),
      seconds: 7.5,
      gpios: { cs: 17 },
    },
    hcms: {
      display: 'hcms',
      pictures: STOPWATCH,
      seconds: 7.05,
      gpios: { clk: 2, din: 3, rs: 4, cs: 5 },
    },
    chain: {
      display: 'board',
      pictures: series(7, (i) => `0000000${i}`),
      seconds: 6.5,
      gpios: { cs: 17 },
    },
    cascade: {
      display: 'hcms',
      pictures: ['01', '02', '04', '08', '10', '20', '40', '01'].map((column) => column.repeat(40)),
      seconds: 2.5,
      gpios: { cs: 17, rs: 20 },
    },
  },
  'pico-embassy': {
    max7219: {
      display: 4,
      pictures: [
        ...minute('', '12:59', 55, 59),
        ...minute('12:59', '13:00', 0, 29),
        ...pass('Hello from Embassy', 32),
        face('13:00', 37),
      ],
      seconds: 42.5,
      gpios: { cs: 17 },
    },
    max6951: {
      display: 'max6951',
      pictures: series(8, (i) => blinking(`tEA ${time(180 - i).slice(4).replace(':', '.')}`)),
      seconds: 7.5,
      gpios: { cs: 17 },
    },
    hcms: {
      display: 'hcms',
      adc: (seconds) => (seconds < 4 ? 2048 : 1024),
      pictures: typesetHcms([' 1.650 V', ' 0.825 V']),
      seconds: 7.1,
      gpios: { cs: 17, rs: 20 },
    },
  },
  'nucleo-f401re': {
    max7219: { display: 4, pictures: marquee('Hello, Nucleo') },
    max6951: { display: 'max6951', pictures: MINUTES },
    hcms: { display: 'hcms', pictures: typesetHcms(series(12, time)) },
  },
  'esp32-c3': {
    max7219: { display: 4, pictures: twoSigns('Hello', 'from an ESP32-C3'), seconds: 7.7, gpios: { cs: 10 } },
    max6951: { display: 'max6951', pictures: MINUTES, seconds: 11.5, gpios: { cs: 10 } },
    hcms: { display: 'hcms', pictures: STOPWATCH, seconds: 7.05, gpios: { cs: 10, rs: 3 } },
  },
  uno: arduino(2, 1),
  mega: arduino(0, 4),
  // A program of tests/avr that is not listed here is only compared with the host.
  avr: {
    digits: {
      display: 'board',
      boards: 2,
      pictures: ['|    0.0°C', '|   -7.5°C', '| 6553.6°C', '   -2147|48364.8°C'],
    },
    max6951: { display: 'max6951', pictures: series(4, (i) => blinking(`Ab.0${65534 + i}`)) },
    hcms: { display: 'hcms', pictures: typesetHcms(series(4, (i) => `Hz ${65534 + i}`)) },
    matrix: {
      display: 4,
      pictures: [
        ...['Hi 9', 'Hi 10', 'Hi 11'].map(still),
        inset(still('Lap'), 3, 26),
        inset(still('42'), 5, 22, 1),
        `${inset(still('42'), 5, 22, 1).slice(6)}000000`,
      ],
    },
    marquee: {
      display: 4,
      pictures: [...pass('Hello, AVR', 32), ...pass('Hello, AVR', 21).map((picture) => inset(picture, 5, 21))],
    },
    sign: { display: 4, pictures: risesThrough(still('Sign')).map((picture) => inset(picture, 5, 21)) },
    font_constants: { display: 1, pictures: ['0700402000012000'] },
    fonts: {
      display: 4,
      pictures: [
        '0102010055555555000103'.padEnd(64, '0'),
        '30484a4930'.padEnd(64, '0'),
        ...['-', 'Efi', '300', '16383'].map(still),
      ],
    },
    ticker: { display: 4, pictures: pass('News', 32) },
    paragraph: { display: 4, pictures: ['34 12', '5:67'].map(still) },
  },
};
