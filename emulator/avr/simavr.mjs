// Compiles our commands that use libsimavr.

import { execFileSync } from 'node:child_process';
import { mkdirSync, renameSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';

const INSTALL = fileURLToPath(new URL('../../scripts/install', import.meta.url));

/**
 * Compiles a C file, and returns the path of its command.
 * @type {(source: URL) => string}
 */
export function compile(source) {
  const command = fileURLToPath(new URL(`../target/${basename(source.pathname, '.c')}`, import.meta.url));
  const options = { stdio: ['ignore', 2, 2] };
  execFileSync(INSTALL, ['gcc', 'libc6-dev', 'libsimavr-dev', 'libelf-dev'], options);
  mkdirSync(dirname(command), { recursive: true });
  // Another script may be running the command, so it is replaced in one step.
  const draft = `${command}.${process.pid}`;
  execFileSync('gcc', ['-O2', '-Wall', '-Wextra', '-o', draft, fileURLToPath(source), '-lsimavr'], options);
  renameSync(draft, command);
  return command;
}
