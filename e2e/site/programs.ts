// Programs for the specs of the tutorial and the playground.

/** A program whose `body` starts on line 4. Run imports the other names that it uses. */
export const program = (body: string) =>
  `import { initscr } from 'webcurses';\nimport { run } from 'webcurses/run';\nrun(async () => { initscr();\n${body}\n});`;

/** Lines that compiling removes. */
export const TYPES = 'interface Unused {\n  field: number;\n}\n';

/** Programs that fail on the line marked `// here`, each with a part of its message. */
export const failures: [code: string, message: string | RegExp][] = [
  [program('const x = ; // here'), 'SyntaxError'],
  [program('let twice;\nlet twice; // here'), 'twice'],
  [program(`await napms(1);\nthrow new Error('<b>mine</b>'); // here`), 'Error: <b>mine</b>'],
  [
    program(`setTimeout(() => {\nmissing(); // here\n}); await getch();`),
    /missing is not defined|find variable: missing/,
  ],
  [program(`Promise.reject(new Error('dropped')); // here\nawait getch();`), 'dropped'],
  [program(`setupterm('nonesuch'); newterm('nonesuch', {}); // here`), 'nonesuch'],
  [`early(); // here\n${program('')}`, /early is not defined|find variable: early/],
  [`import {\n  initscr,\n  adstr, // here\n} from 'webcurses';\nadstr(initscr());`, 'has no “adstr”'],
  [`import { new_menu } from 'webcurses'; // here\nnew_menu([]);`, 'Import it from webcurses/menu'],
  [`import pad from 'left-pad'; // here\npad();`, '“left-pad” cannot be imported'],
];
