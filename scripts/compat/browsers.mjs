// The oldest supported browsers, and what they lack according to MDN's compatibility data.
import { createRequire } from 'node:module';

const OLDEST = { safari: 16.4, chrome: 111, firefox: 128 };

/** As esbuild names them. */
export const target = Object.entries(OLDEST).map((browser) => browser.join(''));

/** It is 20 MB, so it is read on first use. */
let data;

function isIn(version, { version_added: added, version_removed, prefix, alternative_name, flags }) {
  if (version_removed || prefix || alternative_name || flags) return false;
  return Number.parseFloat(`${added}`.replace('≤', '')) <= version;
}

/** Those of the oldest browsers that lack a feature, such as `api.URL.canParse_static`. An unlisted one has none. */
export function lacking(feature) {
  data ??= createRequire(import.meta.url)('@mdn/browser-compat-data');
  const support = feature.split('.').reduce((entry, name) => entry?.[name], data)?.__compat?.support;
  if (!support) return [];
  return Object.entries(OLDEST)
    .filter(([browser, version]) => ![support[browser]].flat().some((range) => isIn(version, range)))
    .map((browser) => browser.join(' '));
}
