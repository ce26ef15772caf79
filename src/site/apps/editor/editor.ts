// What each key does.
import * as c from 'webcurses';
import { characters, type Place, TextBuffer } from './buffer.ts';
import type { Input } from './keys.ts';
import sample from './sample.txt?raw';
import { save } from './storage.ts';
import { View } from './view.ts';

export const FILE = 'notes.txt';
const HELP = '^F find  ^K cut  ^U paste  ^Z undo  ^S save  ^X quit';

export class Editor {
  running = true;
  private readonly buffer: TextBuffer;
  private readonly view: View;
  private saved: readonly string[];
  private message = '';
  private clipboard = '';
  private lastKey?: string;
  /** The column that moving up and down aims for, kept across shorter lines. */
  private goal = 0;
  /** While searching: the query so far, and where the search began. */
  private search?: { query: string; readonly origin: Place; found: boolean };

  private readonly commands: Record<string, () => unknown> = {
    KEY_LEFT: () => this.moveTo(this.buffer.before),
    KEY_RIGHT: () => this.moveTo(this.buffer.after),
    KEY_HOME: () => this.moveTo(this.buffer.placeAt(this.buffer.cursor.line, 0)),
    KEY_END: () => this.moveTo(this.buffer.placeAt(this.buffer.cursor.line, Infinity)),
    KEY_UP: () => this.moveDown(-1),
    KEY_DOWN: () => this.moveDown(1),
    KEY_PPAGE: () => this.turnPage(-1),
    KEY_NPAGE: () => this.turnPage(1),
    KEY_BACKSPACE: () => this.replace(this.buffer.before, this.buffer.cursor, ''),
    KEY_DC: () => this.replace(this.buffer.cursor, this.buffer.after, ''),
    '^F': () => this.startSearch(),
    '^K': () => this.cutLine(),
    '^U': () => this.insert(this.clipboard),
    '^Z': () => this.buffer.undo() || this.say('Nothing to undo'),
    '^O': () => this.openSample(),
    '^S': () => this.save(),
    '^L': () => c.clearok(c.curscr, true),
    '^X': () => this.quit(),
  };

  constructor(text = sample) {
    this.buffer = new TextBuffer(text);
    this.view = new View(this.buffer);
    this.saved = this.buffer.lines;
  }

  private get modified(): boolean {
    return this.buffer.lines !== this.saved;
  }

  async handle(input: Input): Promise<void> {
    this.message = '';
    if (input.name === 'KEY_RESIZE') this.view.layOut();
    else if (this.search) await this.handleSearch(this.search, input);
    else if (input.mouse) this.point(input.mouse);
    else if (input.text) this.insert(input.text);
    else await this.commands[input.name ?? '']?.();
    this.lastKey = input.name;
  }

  draw(): void {
    const { search } = this;
    const help = HELP.slice(0, `${HELP}  `.lastIndexOf('  ', c.COLS - 1));
    const status = search ? `${search.found ? 'Find' : 'Not found'}: ${search.query}` : this.message || help;
    this.view.draw(this.modified ? `${FILE} (modified)` : FILE, status, search?.query);
  }

  private async handleSearch(search: NonNullable<Editor['search']>, input: Input): Promise<void> {
    const { buffer } = this;
    const { text, name } = input;
    if (text) {
      const [typed, ...afterReturn] = text.split('\n');
      search.query += typed;
      search.found = this.find(search.query, buffer.cursor);
      if (afterReturn.length === 0) return;
      this.search = undefined;
      this.insert(afterReturn.join('\n'));
    } else if (name === 'KEY_BACKSPACE') {
      search.query = search.query.slice(0, characters(search.query).containing(search.query.length - 1)?.index);
      this.moveTo(search.origin);
      search.found = this.find(search.query, search.origin);
    } else if (name === '^F') {
      search.found = this.find(search.query, buffer.after === buffer.cursor ? { line: 0, index: 0 } : buffer.after);
    } else {
      this.search = undefined;
      if (name === '^[') this.moveTo(search.origin);
      else await this.handle(input);
    }
  }

  private startSearch(): void {
    this.search = { query: '', origin: this.buffer.cursor, found: true };
  }

  private find(query: string, from: Place): boolean {
    const place = query ? this.buffer.find(query, from) : this.buffer.cursor;
    if (place) this.moveTo(place);
    return place !== undefined;
  }

  private say(message: string): void {
    this.message = message;
  }

  private moveTo(place: Place): void {
    this.buffer.cursor = place;
    this.goal = this.buffer.column;
  }

  private moveDown(lines: number): void {
    this.buffer.cursor = this.buffer.placeAt(this.buffer.cursor.line + lines, this.goal);
  }

  private turnPage(direction: number): void {
    const lines = direction * Math.max(1, this.view.height - 2);
    const target = this.buffer.placeAt(this.buffer.cursor.line + lines, this.goal);
    this.view.scrollBy(lines);
    this.buffer.cursor = target;
  }

  private point(event: c.MEVENT): void {
    if (event.bstate & c.BUTTON4_PRESSED) this.view.scrollBy(-3);
    else if (event.bstate & c.BUTTON5_PRESSED) this.view.scrollBy(3);
    else if (event.bstate & c.BUTTON1_PRESSED) this.moveTo(this.view.placeAt(event.y, event.x));
  }

  private replace(from: Place, to: Place, text: string): void {
    this.buffer.replace(from, to, text);
    this.goal = this.buffer.column;
  }

  private insert(text: string): void {
    this.replace(this.buffer.cursor, this.buffer.cursor, text);
  }

  private cutLine(): void {
    const { buffer } = this;
    const { line } = buffer.cursor;
    const last = line === buffer.lines.length - 1;
    if (last && !buffer.current) return;
    this.clipboard = `${this.lastKey === '^K' ? this.clipboard : ''}${buffer.current}\n`;
    this.replace({ line, index: 0 }, last ? buffer.end : { line: line + 1, index: 0 }, '');
  }

  private openSample(): void {
    const start = { line: 0, index: 0 };
    this.replace(start, this.buffer.end, sample);
    this.moveTo(start);
  }

  private async save(): Promise<void> {
    const { lines } = this.buffer;
    try {
      await save(FILE, lines.join('\n'));
      this.saved = lines;
      this.say('Saved in this browser');
    } catch {
      this.say('Not saved: the browser refuses storage');
    }
  }

  private quit(): void {
    this.running = this.modified && this.lastKey !== '^X';
    this.say('Not saved. ^X again to quit anyway');
  }
}
