// Draws docs/demo.svg and docs/glyphs.svg from what the examples print: node scripts/pictures.mjs

import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(name: string, ...args: string[]) => string} */
const example = (name, ...args) => execFileSync('cargo', ['run', '-q', '--example', name, '--', ...args], { encoding: 'utf8' });

/** A drawing, in units of one LED. Every LED is a stroke with round ends. */
class Sheet {
  lit = '';
  dark = '';
  labels = '';

  /** @type {(text: string, x: number, y: number) => void} */
  label(text, x, y) {
    this.labels += `<text x="${x - 0.4}" y="${y}">${text}</text>`;
  }

  /** @type {(rows: string[], left: number, top: number) => void} */
  dots(rows, left, top) {
    for (const [y, row] of rows.entries()) {
      for (const [x, dot] of [...row].entries()) {
        if (dot !== ' ') this[dot === '#' ? 'lit' : 'dark'] += `M${left + x} ${top + y}h0`;
      }
    }
  }

  /** @type {(rows: string[], left: number, top: number) => void} */
  digits(rows, left, top) {
    // Each segment's row and column in the ASCII art, and its stroke.
    const segments = [
      [0, 1, '.8 0h1.9'], [1, 0, '0 .8v1.9'], [1, 1, '.8 3.5h1.9'], [1, 2, '3.5 .8v1.9'],
      [2, 0, '0 4.3v1.9'], [2, 1, '.8 7h1.9'], [2, 2, '3.5 4.3v1.9'], [2, 3, '4.6 7h0'],
    ];
    for (let digit = 0; 4 * digit < rows[0].length; digit++) {
      for (const [row, column, stroke] of segments) {
        this[rows[row][4 * digit + column] === ' ' ? 'dark' : 'lit'] += `M${left + 6 * digit} ${top}m${stroke}`;
      }
    }
  }

  /** @type {(file: string, width: number, height: number, scale: number) => void} */
  save(file, width, height, scale) {
    const svg = [
      `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width * scale}">`,
      `<rect width="${width}" height="${height}" rx="1.5" fill="#141414"/>`,
      `<g fill="#aaa" font-family="sans-serif" font-size="${13 / scale}">${this.labels}</g>`,
      `<g stroke-width=".8" stroke-linecap="round">`,
      `<path stroke="#292424" d="${this.dark}"/>`,
      `<path stroke="#ff4030" d="${this.lit}"/>`,
      '</g></svg>\n',
    ];
    writeFileSync(file, svg.join('\n'));
  }
}

const demo = new Sheet();
const still = example('demo').split(/^--- .*\n\n/m)[1];
for (const [index, section] of still.split('\n\n').slice(0, 4).entries()) {
  const [title, ...rows] = section.split('\n');
  const [left, top] = [3 + 52 * (index % 2), 6 + 13 * Math.floor(index / 2)];
  demo.label(title.split(':')[0], left, top - 1.8);
  demo[rows.length === 3 ? 'digits' : 'dots'](rows, left, top);
}
demo.save('docs/demo.svg', 105, 29, 8);

const glyphs = new Sheet();
let top = 0;
for (const set of ['ASCII', 'LATIN1', 'CYRILLIC', 'KATAKANA']) {
  const art = readFileSync(`src/font/art/${set.toLowerCase()}.rs`, 'utf8').split('r##"\n')[1];
  const labels = art.split('\n\n').flatMap((strip) => strip.split('\n')[0].split(/ +/));
  const characters = labels.map((label) => (label.startsWith('U+') ? String.fromCodePoint(`0x${label.slice(2)}`) : label));
  glyphs.label(set, 3, top + 4.5);
  for (let at = 0; at < characters.length; at += 8) {
    const rows = example('show', '--', 'hcms', characters.slice(at, at + 8).join('')).trimEnd().split('\n');
    glyphs.dots(rows, 3 + 6 * (at % 32), top + 7 + 9 * Math.floor(at / 32));
  }
  top += 6 + 9 * Math.ceil(characters.length / 32);
}
glyphs.save('docs/glyphs.svg', 196, top + 2, 4.5);
