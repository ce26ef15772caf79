// Every terminal on the site has the playground's face, which `.screen` in parts.css matches.
export { look } from '../../playground/look.ts';
