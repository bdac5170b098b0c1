#!/usr/bin/env node
// Checks that the manual's links lead somewhere, on a git host and in the API docs.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));
const API = join(process.env.CARGO_TARGET_DIR ?? "target", "doc/ledchain");
execFileSync("cargo", ["doc", "--quiet", "--no-deps", "--all-features"], { stdio: "inherit" });

/** @type {string[]} */
const faults = [];
let checked = 0;

/** @type {(text: string, pattern: RegExp) => string[]} */
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** @type {(file: string) => string} */
const read = (file) => readFileSync(file, "utf8");

/** A Markdown file without its code blocks. @type {(file: string) => string} */
const prose = (file) => read(file).replace(/^```.*?^```/gms, "");

/** The anchor that a git host gives a heading. @type {(heading: string) => string} */
const slug = (heading) => heading.toLowerCase().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");

/** @type {(file: string) => string[]} */
const anchors = (file) =>
  file.endsWith(".md") ? captures(prose(file), /^#+ (.*)$/gm).map(slug) : captures(read(file), / id="([^"]*)"/g);

/** @type {(file: string, link: string) => void} */
function follow(file, link) {
  if (/^(https?|data):/.test(link)) return;
  checked += 1;
  const [path, anchor] = link.split("#").map(decodeURIComponent);
  const target = path ? resolve(dirname(file), path) : file;
  if (!existsSync(target)) {
    faults.push(`${file}: ${link} leads to no file`);
  } else if (anchor && !anchors(target).includes(anchor)) {
    faults.push(`${file}: ${relative(".", target)} has no #${anchor}`);
  }
}

/** @type {(file: string) => void} */
function checkMarkdown(file) {
  const text = prose(file).replace(/`[^`]*`/g, "code");
  const labels = captures(text, /^\[([^\]]+)\]: /gm);
  for (const label of captures(text, /\]\[([^\]]+)\]/g)) {
    if (!labels.includes(label)) faults.push(`${file}: [${label}] is not defined`);
  }
  for (const link of [...captures(text, /\]\(([^)\s]+)\)/g), ...captures(text, /^\[[^\]]+\]: (\S+)/gm)]) {
    follow(file, link);
  }
}

/** Follows every link of a page of the manual, and those of any other page into it. @type {(file: string) => void} */
function checkHtml(file) {
  const inManual = file.startsWith(join(API, "manual"));
  const body = read(file).split("<body")[1].replace(/<a class="src".*?<\/a>/g, "");
  for (const link of captures(body, / (?:href|src)="([^"]*)"/g)) {
    if (inManual || link.includes("manual/")) follow(file, link);
  }
}

const listed = execFileSync("git", ["ls-files", "*.md", ":!src"], { encoding: "utf8" });
listed.trim().split("\n").forEach(checkMarkdown);
for (const page of readdirSync("docs").filter((name) => name.endsWith(".md"))) {
  follow(join(API, "index.html"), `manual/${page.replace(".md", "").replaceAll("-", "_")}/index.html`);
}
for (const name of readdirSync(API, { recursive: true, encoding: "utf8" })) {
  if (name.endsWith(".html")) checkHtml(join(API, name));
}

if (faults.length > 0) {
  console.error([...new Set(faults)].join("\n"));
  console.error("Between pages of docs/, link by a reference that the page and src/manual/links.md both define.");
  process.exit(1);
}
console.log(`ok ${checked} links`);
