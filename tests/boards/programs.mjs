// What each example must show.

import { scrolled, typesetHcms } from '../../scripts/emulator/models.mjs';

/**
 * @typedef {object} Program
 * @property {string | number} display a model, as `replay` names it
 * @property {string[]} pictures to be shown in this order; the last comes after a refresh
 * @property {number} [seconds] Pico: when the last picture must be the one on show
 * @property {Record<string, number>} [gpios] Pico: the lines that are plain outputs
 * @property {(seconds: number) => number} [adc] Pico: what every ADC channel reads
 */

/** The fastest clock that each family takes at its lowest supply voltage. */
export const LIMIT_HZ = { max7219: 10e6, max6951: 20e6, hcms: 4e6 };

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
  const pass = scrolled(text, 4).slice(0, -1);
  return [...pass, ...pass.slice(0, 32)];
}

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
      pictures: typesetHcms(series(61, (i) => `${(i / 10).toFixed(1)} s`.padStart(8))),
      seconds: 6.05,
      gpios: { clk: 2, din: 3, rs: 4, cs: 5 },
    },
  },
  'pico-embassy': {
    max7219: {
      display: 4,
      pictures: marquee('Hello from Embassy'),
      get seconds() {
        return (this.pictures.length - 0.5) * 0.04;
      },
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
      adc: (seconds) => (seconds < 3 ? 2048 : 1024),
      pictures: typesetHcms([' 1.650 V', ' 0.825 V']),
      seconds: 6.1,
      gpios: { cs: 17, rs: 20 },
    },
  },
  'nucleo-f401re': {
    max7219: { display: 4, pictures: marquee('Hello, Nucleo') },
    max6951: { display: 'max6951', pictures: series(12, (i) => blinking(time(i).slice(3).replace(':', '.'))) },
    hcms: { display: 'hcms', pictures: typesetHcms(series(12, time)) },
  },
};
