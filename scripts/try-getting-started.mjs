// Does what a newcomer does with docs/getting-started.md: puts its four files in a new directory,
// builds them, and looks at the display of an emulated Pico. Then it makes each change that the page
// offers, and adds the host test of docs/testing.md. Started by ./try-getting-started.

import assert from 'node:assert/strict';
import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cross } from '../emulator/cross.mjs';
import { proportional } from '../emulator/font.mjs';
import { difference, replay } from '../emulator/models.mjs';
import { recordPico } from '../emulator/pins/pico.mjs';
import { flashImage } from '../emulator/rp2040.mjs';
import { checkTimes, limits } from '../tests/boards/timing.mjs';

const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/** The first flush writes 13 registers, a frame for each. */
const FIRST_FLUSH_FRAMES = 13;

/** The program's text and its gap of 8 columns, as a hex byte for each column. */
const LOOP = proportional('HELLO WORLD') + '00'.repeat(8);

/** @type {(file: string) => string} */
const read = (file) => readFileSync(join(CHECKOUT, file), 'utf8');

const PAGE = read('docs/getting-started.md');
const TESTING = read('docs/testing.md');

/**
 * The code block that follows these words in a page.
 * @type {(page: string, words: string) => string}
 */
function blockAfter(page, words) {
  const start = page.indexOf(`${words}:\n\n\`\`\``);
  assert(start >= 0, `the page has no code block after "${words}:"`);
  return page.slice(start).match(/^```.*?\n(.*?)^```/ms)[1];
}

/**
 * The page's picture, as `replay` gives one: a hex byte for each column.
 * @type {() => string}
 */
function promisedPicture() {
  const rows = blockAfter(PAGE, 'scroll it to the left').trim().split('\n');
  const columns = [...rows[0]].map((_, x) => rows.reduce((bits, row, y) => bits | ((row[x] === '#') << y), 0));
  return Buffer.from(columns).toString('hex');
}

/** @type {(source: string, from: string, to: string) => string} */
function edited(source, from, to) {
  assert(source.includes(from), `"${from}" is not in\n${source}`);
  return source.replace(from, to);
}

/** @type {(project: string, file: string, text: string) => void} */
function write(project, file, text) {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), text);
}

/**
 * Gives the project this manifest. What it shares with examples/pico gets the versions locked there.
 * @type {(project: string, manifest: string) => void}
 */
function setManifest(project, manifest) {
  write(project, 'Cargo.toml', manifest);
  write(project, 'Cargo.lock', read('examples/pico/Cargo.lock'));
  execFileSync('cargo', ['update', '--quiet', '--workspace'], { cwd: project });
}

/**
 * Makes the page's project, beside a link to the checkout. Returns its directory.
 * @type {() => string}
 */
function newProject() {
  const scratch = mkdtempSync(join(tmpdir(), 'ledchain-'));
  process.on('exit', () => rmSync(scratch, { recursive: true }));
  symlinkSync(CHECKOUT, join(scratch, 'ledchain'));
  const project = join(scratch, 'hello');
  for (const file of ['.cargo/config.toml', 'memory.x', 'src/main.rs']) {
    write(project, file, blockAfter(PAGE, `\`${file}\``));
  }
  setManifest(project, blockAfter(PAGE, '`Cargo.toml`'));
  return project;
}

/**
 * Builds a crate's `hello`, and returns its file.
 * @type {(crate: string) => Promise<string>}
 */
const build = async (crate) => `${await cross(crate, 'thumbv6m-none-eabi', ['hello'])}/hello`;

/**
 * Runs a program. Returns what the pins did, or throws if a MAX7219 cannot follow.
 * @type {(elf: string) => string[]}
 */
function run(elf) {
  const { trace, modes, hz, waveform } = recordPico(elf, { seconds: 5, gpios: { cs: 17 } });
  const max7219 = limits('board');
  assert.deepEqual([...modes], [0], 'the SPI mode is not 0');
  assert(hz <= max7219.hz, `the clock is ${hz} Hz`);
  checkTimes(waveform, max7219.rules);
  return trace;
}

/**
 * Throws unless the first flush puts the page's picture on four modules.
 * @type {(trace: string[]) => void}
 */
function assertShowsPicture(trace) {
  const firstByte = trace.findIndex((event) => event.startsWith('byte'));
  const looksBefore = trace.slice(0, firstByte).filter((event) => event === 'look').length;
  const shown = replay(4, trace)[looksBefore + FIRST_FLUSH_FRAMES - 1];
  assert(shown === promisedPicture(), difference([shown], [promisedPicture()]));
}

/**
 * Throws unless the text moves left over so many modules, a column at a time, until it is back.
 * @type {(trace: string[], modules: number, firstColumn?: number) => void}
 */
function assertScrolls(trace, modules, firstColumn = 0) {
  const shown = replay(modules, trace);
  const strip = LOOP.repeat(modules + 2);
  let place = 0;
  for (let column = firstColumn; column <= firstColumn + LOOP.length / 2; column++) {
    place = shown.indexOf(strip.slice(2 * column, 2 * (column + 8 * modules)), place);
    assert(place >= 0, `${modules} modules never show the text from column ${column}`);
  }
}

const program = blockAfter(PAGE, '`src/main.rs`');
assert.equal(program, read('examples/pico/src/bin/hello.rs'), "the page's program is not examples/pico's `hello`");
assert.equal(blockAfter(PAGE, '`memory.x`'), read('examples/pico/memory.x'), "the page's memory.x is not examples/pico's");
console.log("ok the page's program is the example");

assertShowsPicture(run(await build(join(CHECKOUT, 'examples/pico'))));
console.log("ok the example shows the page's picture");

const project = newProject();
const elf = await build(project);
const trace = run(elf);
assertShowsPicture(trace);
assertScrolls(trace, 4);
console.log(`ok the page's files show it too, and scroll it, in ${flashImage(elf).length} B of flash`);

// A single module takes the place of the rightmost of the four.
assertScrolls(trace, 1, 24);
console.log('ok one module, with the program unchanged');

/** @type {(modules: number) => string} */
const programFor = (modules) => edited(program, 'MODULES: usize = 4', `MODULES: usize = ${modules}`);

// The text fits on eight modules, and twice on twenty.
for (const modules of [1, 8, 20]) {
  write(project, 'src/main.rs', programFor(modules));
  assertScrolls(run(await build(project)), modules);
  console.log(`ok MODULES set to ${modules}`);
}

const [, digits] = PAGE.match(/`(\.digits\(.*\))`/);
const slower = edited(programFor(1), 'STEP_MS: u32 = 50', 'STEP_MS: u32 = 300');
const forDigits = edited(slower, '.matrix(Layout::row(Wiring::FC16))', digits);
write(project, 'src/main.rs', edited(forDigits, 'use ledchain::pixels::{Layout, Wiring};', ''));
const texts = replay('board', run(await build(project)));
// On seven segments, an O reads as a zero.
assert(texts.includes('HELL0 W0') && texts.includes('L0 W0rLd'), `the digits show ${JSON.stringify(texts)}`);
console.log('ok an 8-digit board');

const manifest = blockAfter(PAGE, '`Cargo.toml`');
const [dependencies] = manifest.match(/^\[dependencies\]\n.*?\n\n/ms);
const others = dependencies.replace(/^(\[dependencies\]|embedded-hal =|ledchain =).*\n/gm, '');
const forTests = edited(blockAfter(TESTING, '`Cargo.toml`'), '# The other dependencies go here.\n', others);
setManifest(project, edited(manifest, dependencies, forTests));
write(project, 'src/lib.rs', blockAfter(TESTING, '`src/lib.rs`'));
const command = blockAfter(TESTING, 'runs the tests').trim();
assert.match(execSync(command, { cwd: project, encoding: 'utf8' }), /ok\. 1 passed/);
assert(read('.ci/run').includes(command), '.ci/run tests examples/pico with another command');
console.log('ok the host test of docs/testing.md');

write(project, 'src/main.rs', edited(program, '    loop {', '    hello::show_speed(&mut display, 0).ok();\n    loop {'));
assertShowsPicture(run(await build(project)));
console.log('ok the firmware still runs, with that library');
