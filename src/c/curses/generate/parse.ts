// Reads the lines of the table.
import type { Section } from '../table/index.ts';

export interface Parameter {
  readonly type: string;
  readonly name: string;
}

/** One line of the table. */
export interface Call {
  readonly result: string;
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly marks: readonly string[];
  readonly expression?: string;
}

const LINE = /^(?<head>[^(]+)\((?<list>[^)]*)\)(?: \[(?<marks>[a-z ]+)\])?(?: += (?<expression>.+))?$/;

function declared(text: string): Parameter {
  const at = text.search(/\w+$/);
  return { type: text.slice(0, at).trim(), name: text.slice(at) };
}

function parseLine(line: string): Call {
  const parts = LINE.exec(line)?.groups;
  if (!parts) throw new Error(`The table of C functions has a line that is no prototype: ${line}`);
  const { type: result, name } = declared(parts.head);
  const list = parts.list.split(',').map((text) => text.trim());
  return {
    result,
    name,
    parameters: list.filter((text) => text !== 'void' && text !== '...').map(declared),
    variadic: list.includes('...'),
    marks: parts.marks?.split(' ') ?? [],
    expression: parts.expression,
  };
}

export const callsOf = ({ lines }: Section): Call[] => lines.split('\n').filter(Boolean).map(parseLine);

export const isPublic = ({ marks }: Call): boolean => !marks.includes('import');

export const isImported = ({ marks, expression }: Call): boolean => !expression && !marks.includes('c');

/** The parameters that a call's import gets. */
export const passedOn = ({ parameters }: Call): Parameter[] => parameters.filter(({ name }) => name !== 'opts');
