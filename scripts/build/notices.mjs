// The licence notices of the packages that go into a bundle.
import { readdirSync, readFileSync } from 'node:fs';

const packageFolder = (id) => id.replaceAll('\\', '/').match(/^.*\/node_modules\/(@[^/]+\/)?[^/]+/)?.[0];

function readLicence(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e(?!-apache)/i.test(entry));
  const text = readFileSync(`${folder}/${file}`, 'utf8');
  const terms = /^Permission is hereby granted.*/ms.exec(text)?.[0];
  // A licence other than MIT goes in whole.
  if (!license.split(' OR ').includes('MIT') || !terms) return { credit: `${name} ${version}\n${text}` };
  return { credit: [`${name} ${version}`, ...(text.match(/^Copyright.*/gm) ?? [])].join('\n'), terms };
}

/** A comment that credits this package and each package among `moduleIds`, then gives the terms that they share. */
export function licenceBanner(moduleIds) {
  const folders = [...new Set(moduleIds.map(packageFolder).filter(Boolean))].sort();
  const licences = ['.', ...folders].map(readLicence);
  return `/*! @license MIT\n\n${licences.map(({ credit }) => credit).join('\n\n')}\n\n${licences[0].terms}*/`;
}
