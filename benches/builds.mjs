// How the programs are built, and where they then are.

import { copyFileSync } from 'node:fs';
import { cross } from '../scripts/emulator/cross.mjs';

/**
 * @typedef {object} Platform
 * @property {string} target
 * @property {string} profile one of Cargo.toml's
 *
 * @typedef {{platform: Platform, program: string, feature?: string}} Build
 */

/** @type {Platform} */
export const CORTEX_M = { target: 'thumbv6m-none-eabi', profile: 'release' };

/** @type {Platform} */
export const DEFAULT_RELEASE = { ...CORTEX_M, profile: 'default-release' };

/** @type {(build: Build) => string} */
export const elfOf = ({ platform: { target, profile }, program, feature = 'plain' }) =>
  `target/${target}/${profile}/${program}.${feature}`;

/**
 * Builds them all, with one run of cargo for each platform and feature.
 * @type {(builds: Build[]) => void}
 */
export function build(builds) {
  for (const platform of new Set(builds.map((build) => build.platform))) {
    const here = builds.filter((build) => build.platform === platform);
    for (const feature of new Set(here.map((build) => build.feature))) {
      const programs = here.filter((build) => build.feature === feature).map(({ program }) => program);
      const directory = cross('.', platform.target, programs, feature, platform.profile);
      // Cargo gives a program one name whatever its features.
      for (const program of programs) copyFileSync(`${directory}/${program}`, elfOf({ platform, program, feature }));
    }
  }
}
