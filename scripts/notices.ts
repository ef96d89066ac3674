import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const CREDIT = `The Bootloader and the System Initialization Specification (SIS) are by Pablo Povarchik:
https://github.com/pablopovar/publications
They are licensed under CC BY 4.0: https://creativecommons.org/licenses/by/4.0/
The protocol text in this extension is an adaptation: the same rules, reworded and shortened.
The author does not endorse this extension.`;

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** Also the MIT text for a library that names that licence and leaves its file out. */
const ownLicence = (): string => readFileSync('LICENSE', 'utf8').trim();

function noticeOf(folder: string): string {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  const texts = files.sort().map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) {
    if (license !== 'MIT') throw new Error(`${name} is in the build, and its package holds no licence.`);
    texts.push(
      ownLicence().replace(
        /^Copyright.*/m,
        `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}`,
      ),
    );
  }
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Notes which libraries end up in the bundles, and writes the credit and their licences for the package. */
export function createLicenceNotices(): { plugin: Plugin; text(): string } {
  const folders = new Set<string>();
  return {
    plugin: {
      name: 'bundled-libraries',
      generateBundle(_options, bundle) {
        for (const file of Object.values(bundle)) {
          for (const id of file.type === 'chunk' ? file.moduleIds : []) {
            const folder = PACKAGE_FOLDER.exec(id.replaceAll('\\', '/'))?.[1];
            if (folder) folders.add(folder);
          }
        }
      },
    },
    text() {
      const own = `SIS Companion\n\n${ownLicence()}`;
      // The mark tells a browser that opens the file that it is UTF-8.
      return `\ufeff${[CREDIT, own, ...[...folders].map(noticeOf).sort()].join(RULE)}\n`;
    },
  };
}
