// Records the pins of an ESP32-C3, with the emulator in esp32c3/.

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';

/** ./run installs it. */
const PYTHON = '../../target/python/bin/python';

/**
 * @param {string} elf
 * @param {import('./programs.mjs').Program} program
 * @returns {import('./run.mjs').Recording}
 */
export function recordEsp32c3(elf, { seconds, gpios }) {
  const args = ['-B', 'esp32c3', elf, String(seconds), JSON.stringify(gpios)];
  const { status, stdout, stderr, error } = spawnSync(PYTHON, args, { encoding: 'utf8', maxBuffer: Infinity });
  assert(status === 0, error ?? stderr);
  const { trace, modes, hz } = JSON.parse(stdout);
  return { trace, modes: new Set(modes), hz };
}
