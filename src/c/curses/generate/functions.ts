// Writes the table's functions as C: declarations, macros and definitions.
import type { Section } from '../table/index.ts';
import { type Call, callsOf, isImported, isPublic, type Parameter, passedOn } from './parse.ts';

/** A function of the table, or one of the forms that its marks ask for. */
interface Form {
  readonly call: Call;
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly onStdscr?: boolean;
  readonly moves?: boolean;
}

const PLACE: Parameter[] = ['y', 'x'].map((name) => ({ type: 'int', name }));

function formsOf(call: Call): Form[] {
  const { name, parameters, marks } = call;
  const [win, ...rest] = parameters;
  const forms: Form[] = [{ call, name, parameters }];
  if (marks.includes('stdscr')) forms.push({ call, name: name.slice(1), parameters: rest, onStdscr: true });
  if (marks.includes('mv')) {
    forms.push({ call, name: `mv${name}`, parameters: [win, ...PLACE, ...rest], moves: true });
    forms.push({ call, name: `mv${name.slice(1)}`, parameters: [...PLACE, ...rest], onStdscr: true, moves: true });
  }
  return forms;
}

const publicForms = (section: Section): Form[] => callsOf(section).filter(isPublic).flatMap(formsOf);
const isDerived = ({ name, call }: Form): boolean => name !== call.name;
const namesOf = (parameters: readonly Parameter[]): string => parameters.map(({ name }) => name).join(', ');
const typed = (type: string, name: string): string => (type.endsWith('*') ? type + name : `${type} ${name}`);

/** The name is in parentheses, so that a macro of the same name leaves it alone. */
function signature({ call, name }: Form, parameters: string[]): string {
  return `${typed(call.result, `(${name})`)}(${[...parameters, ...(call.variadic ? ['...'] : [])].join(', ') || 'void'})`;
}

/** Parameters have no names here, since a program may have made macros of any. */
function declaration(form: Form): string {
  const { name, parameters, call } = form;
  const [, family] = (call.variadic && /(print|scan)w$/.exec(name)) || [];
  const checked =
    family && ` __attribute__((__format__(__${family}f__, ${parameters.length}, ${parameters.length + 1})))`;
  const types = parameters.map(({ type }) => type);
  return `${signature(form, types)}${checked ?? ''};`;
}

/** A derived form, in terms of the call that it comes from. */
function derivation({ call, onStdscr, moves }: Form, work: string): string {
  const failure = call.result === 'int' ? 'ERR' : `(${call.result})ERR`;
  return moves ? `(wmove(${onStdscr ? 'stdscr' : 'win'}, y, x) == ERR ? ${failure} : ${work})` : work;
}

function forwarding({ call, onStdscr }: Form): string {
  return `${call.name}(${namesOf(call.parameters).replace(/^win\b/, onStdscr ? 'stdscr' : 'win')})`;
}

/**
 * Programs lean on these forms being macros, as they are in ncurses: `mvaddch(y, x, inch())` moves first, and
 * `timeout(timeout)` works beside a local variable of that name.
 */
function macro(form: Form): string {
  return `#define ${form.name}(${namesOf(form.parameters)}) ${derivation(form, forwarding(form))}`;
}

function importCall(call: Call): string {
  const hasOptions = passedOn(call).length < call.parameters.length;
  const values = passedOn(call).map(({ name }) => (name === 'pair' && hasOptions ? 'real_pair(pair, opts)' : name));
  return `js_${call.name}(${values.join(', ')})`;
}

function statements(form: Form): string[] {
  const { call, parameters, onStdscr } = form;
  const { marks, variadic, result } = call;
  if (isDerived(form) && !variadic) return [`return ${derivation(form, forwarding(form))};`];
  const work = derivation(form, call.expression ?? importCall(call));
  if (result === 'void') return [`${work};`];
  return [
    onStdscr && 'WINDOW *win = stdscr;',
    variadic && `va_list list; va_start(list, ${parameters.at(-1)?.name});`,
    marks.includes('settings') && 'follow_settings();',
    `${typed(result, 'result')} = ${work};`,
    variadic && 'va_end(list);',
    marks.includes('errno') && 'errno = result;',
    marks.includes('turn') && '__webcurses_turn();',
    'return result;',
  ].filter((line) => typeof line === 'string');
}

function definition(form: Form): string {
  const parameters = form.parameters.map(({ type, name }) => typed(type, name === 'opts' ? 'opts UNUSED' : name));
  return `${signature(form, parameters)} {\n  ${statements(form).join('\n  ')}\n}`;
}

/** What a header says about a section's functions. */
export function declarations(section: Section): string[] {
  const forms = publicForms(section);
  const macros = forms
    .filter((form) => (isDerived(form) && !form.call.variadic) || form.call.marks.includes('macro'))
    .map(macro);
  const guarded = ['#if !defined __cplusplus && !defined NCURSES_NOMACROS', ...macros, '#endif'];
  return [...forms.map(declaration), ...(macros.length ? guarded : [])];
}

/** The section's functions, except those that are written by hand. */
export function definitions(section: Section): string[] {
  return publicForms(section)
    .filter((form) => isDerived(form) || !form.call.marks.includes('c'))
    .map(definition);
}

/** The section's imports. A `short` is widened, so that a pair above 32,767 fits. */
export function importDeclarations(section: Section): string[] {
  return callsOf(section)
    .filter(isImported)
    .map((call) => {
      const types = passedOn(call).map(({ type }) => (type === 'short' ? 'int' : type));
      const prototype = `${typed(call.result, `js_${call.name}`)}(${types.join(', ') || 'void'})`;
      return `WEBCURSES_IMPORT("${section.module}", "${call.name}") ${prototype};`;
    });
}

/** The section's functions by name, each as a manual would give it. */
export function prototypes(section: Section): [name: string, prototype: string][] {
  return publicForms(section).map((form) => {
    const parameters = form.parameters.map(({ type, name }) => typed(type, name));
    return [form.name, signature(form, parameters).replace(`(${form.name})`, form.name)];
  });
}
