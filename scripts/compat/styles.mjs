// Finds what the oldest supported browsers lack in a stylesheet.
import { transformSync } from 'esbuild';
import { lacking, target } from './browsers.mjs';

/** Properties without which a page is only a little plainer or slower. */
const OPTIONAL = new Set(['accent-color', 'content-visibility', 'forced-color-adjust']);

/** Whether code or a stylesheet has syntax that would have to be rewritten for those browsers. */
export function hasNewerSyntax(text, loader) {
  // esbuild counts \p{…} as missing wherever the newest version of Unicode is.
  const supported = { 'regexp-unicode-property-escapes': true };
  const options = { loader, supported, minifyWhitespace: true, logLevel: 'silent' };
  return transformSync(text, { ...options, target }).code !== transformSync(text, options).code;
}

/** The properties, keywords, functions, units, selectors and at-rules of `css` that they lack, by MDN's names. */
export function newerStyles(css) {
  const text = css.replace(/\/\*.*?\*\/|url\(.*?\)|"[^"]*"/gs, '');
  const used = new Set();
  for (const [, name] of text.matchAll(/@([a-z-]+)/g)) used.add(`at-rules.${name}`);
  for (const [, name] of text.matchAll(/:([a-z][a-z-]*)(?=[^;{}]*\{)/g)) used.add(`selectors.${name}`);
  for (const [, property, value] of text.matchAll(/[{;]\s*([a-z][a-z-]*):([^;{}]*)(?=[;}])/g)) {
    if (text.includes(`-webkit-${property}:`) || OPTIONAL.has(property)) continue;
    used.add(`properties.${property}`);
    for (const [word] of value.matchAll(/[a-z][a-z-]*/g)) used.add(`properties.${property}.${word}`);
    for (const [, name] of value.matchAll(/([a-z-]+)\(/g)) used.add(`types.${name}`).add(`types.color.${name}`);
    for (const [, unit] of value.matchAll(/\d([a-z]+)/g)) used.add(`types.length.${unit}`);
  }
  return [...used].filter((feature) => lacking(`css.${feature}`).length > 0);
}
