// Tells whether a RegExp matches a text, in a time that nothing typed can blow up.
//
// It backtracks as the runtime does, but remembers each pair of a state of the pattern and a place in the text that it
// has tried, and tries none twice. That takes time in proportion to the two lengths. A lookaround is a search of its
// own, and a group with a back-reference is part of what is remembered. These cost more, so the steps are limited too.
import { type Group, type Node, patternTree, type Reference, type Repeat } from './pattern-tree.ts';

const MOST_STEPS = 1_000_000;
const MORE_STEPS_A_CHARACTER = 100;

/** Where each group that has a back-reference was entered and left: two places each, -1 until it is. */
type Spans = readonly number[];
/** A point in the pattern. It gives the ways to go on from a place in the text, the preferred one first. */
type State = (at: number, spans: Spans) => Way[];
type Way = readonly [state: State, at: number, spans: Spans];
type Tried = Map<State, Set<number | string>>;

const matched: State = () => [];

/** A state that is made when it is first reached, so that a large count costs only as much as the text uses. */
function lazily(make: () => State): State {
  let state: State | undefined;
  return (at, spans) => {
    state ??= make();
    return [[state, at, spans]];
  };
}

class Matcher {
  private readonly text: string;
  private readonly referenced: readonly Group[];
  private stepsLeft: number;

  constructor(text: string, referenced: readonly Group[]) {
    this.text = text;
    this.referenced = referenced;
    this.stepsLeft = MOST_STEPS + MORE_STEPS_A_CHARACTER * text.length;
  }

  /** The spans at the first match that `start` leads to, if there is one within the steps that are left. */
  search(start: Way, tried: Tried): Spans | undefined {
    const ways = [start];
    while (ways.length > 0 && this.stepsLeft-- > 0) {
      const [state, at, spans] = ways.pop() as Way;
      if (state === matched) return spans;
      const places = tried.get(state) ?? new Set();
      const place = spans.length ? `${at} ${spans}` : at;
      if (places.has(place)) continue;
      tried.set(state, places.add(place));
      for (const way of state(at, spans).reverse()) ways.push(way);
    }
    return undefined;
  }

  /** The state that matches `node` and goes on to `next`. `step` is -1 in a lookbehind, and otherwise 1. */
  state(node: Node, next: State, step: number): State {
    if (node.kind === 'repeat') return this.repeat(node, next, step, 0);
    if (node.kind === 'reference') return this.reference(node, next, step);
    if (node.kind === 'group')
      return /[=!]$/.test(node.mark) ? this.lookaround(node, next) : this.group(node, next, step);
    const test = step > 0 ? node.forward : node.backward;
    return (at, spans) => {
      test.lastIndex = at;
      const found = test.exec(this.text);
      return found ? [[next, at + step * found[1].length, spans]] : [];
    };
  }

  private group(node: Group, next: State, step: number): State {
    const slot = this.referenced.indexOf(node) * 2;
    const end: State = slot < 0 ? next : (at, spans) => [[next, at, spans.with(slot + 1, at)]];
    const sequence = (nodes: Node[]): State =>
      (step > 0 ? nodes.toReversed() : nodes).reduce((rest, each) => this.state(each, rest, step), end);
    let options: State[] | undefined;
    return (at, spans) => {
      options ??= node.options.map(sequence);
      return options.map((option) => [option, at, slot < 0 ? spans : spans.with(slot, at)]);
    };
  }

  private lookaround(node: Group, next: State): State {
    const body = this.group(node, matched, node.mark.includes('<') ? -1 : 1);
    const tried: Tried = new Map();
    return (at, spans) => {
      const found = this.search([body, at, spans], tried);
      // What led nowhere from one place leads nowhere from another; but a match leaves ways untried.
      if (found) tried.clear();
      return node.mark.endsWith('!') === !found ? [[next, at, found ?? spans]] : [];
    };
  }

  /** The state after `done` rounds. Each round starts with the groups inside it unset. */
  private repeat(node: Repeat, next: State, step: number, done: number): State {
    const { body, least, most, lazy, groups } = node;
    const endless = done >= least && most - least >= this.text.length;
    const round = lazily(() => this.state(body, endless ? state : this.repeat(node, next, step, done + 1), step));
    const isInside = ({ number }: Group): boolean => number >= groups[0] && number < groups[1];
    const unset = (spans: Spans): Spans => spans.map((at, slot) => (isInside(this.referenced[slot >> 1]) ? -1 : at));
    const state: State = (at, spans) => {
      const ways: Way[] = done < most ? [[round, at, unset(spans)]] : [];
      if (done >= least) ways.push([next, at, spans]);
      return lazy ? ways.reverse() : ways;
    };
    return state;
  }

  private reference({ to, ignoreCase }: Reference, next: State, step: number): State {
    const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
    return (at, spans) => {
      const isSet = ({ number, mark }: Group, n: number): boolean =>
        [number, mark].includes(to) && spans[n * 2 + 1] >= 0;
      const slot = this.referenced.findIndex(isSet) * 2;
      const wanted = slot < 0 ? '' : this.text.substring(spans[slot], spans[slot + 1]);
      const end = at + step * wanted.length;
      return fold(this.text.substring(at, end)) === fold(wanted) ? [[next, end, spans]] : [];
    };
  }
}

/** Whether `pattern` matches somewhere in `text`; false also if that takes more steps than the limit. */
export function matches(pattern: RegExp, text: string): boolean {
  const { root, referenced } = patternTree(pattern);
  const matcher = new Matcher(text, referenced);
  const start = matcher.state(root, matched, 1);
  const unset = referenced.flatMap(() => [-1, -1]);
  const tried: Tried = new Map();
  const byCodePoint = /[uv]/.test(pattern.flags);
  for (let at = 0; at <= (pattern.sticky ? 0 : text.length); at++) {
    if (matcher.search([start, at, unset], tried)) return true;
    if (byCodePoint && (text.codePointAt(at) ?? 0) > 0xffff) at++;
  }
  return false;
}
