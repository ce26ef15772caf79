// Text that comes through the terminal's hidden field, and not from single keys. field.ts works out what it types.
import type { Terminal } from '@xterm/xterm';
import { disarm } from '../report.ts';
import { compositionView } from './composition.ts';
import { Field, type Typing } from './field.ts';
import type { Typist } from './typist.ts';

export class TextInput {
  /** Whether an input method is between its `compositionstart` and its `compositionend`. */
  composing = false;
  private readonly field = new Field();
  private readonly textarea: HTMLTextAreaElement;
  private readonly typist: Typist;
  private readonly show: (text: string) => void;
  /** The field's value in mid-composition, which xterm.js may overwrite. */
  private draft = '';
  /** Runs from the end of a composition, until the events that belong to it have surely come. */
  private afterComposition?: ReturnType<typeof setTimeout>;

  constructor(terminal: Terminal, screen: HTMLElement, typist: Typist) {
    const textarea = terminal.textarea as HTMLTextAreaElement;
    this.textarea = textarea;
    this.typist = typist;
    this.show = compositionView(terminal, screen);
    textarea.autocomplete = 'off';
    textarea.addEventListener('compositionstart', () => this.startComposition());
    textarea.addEventListener('compositionupdate', ({ data }) => this.composing && this.show(data));
    textarea.addEventListener('compositionend', ({ data }) => this.endComposition(data));
    textarea.addEventListener('beforeinput', (event) => this.beforeEdit(event));
    textarea.addEventListener('input', (event) => this.edit(event as InputEvent));
    // xterm.js empties the field when it loses the focus, and on Linux puts the selection there.
    textarea.addEventListener('blur', () => this.finish(), true);
    terminal.onSelectionChange(() => {
      if (!this.composing || textarea.value === this.draft) return;
      this.flush();
      this.stopComposing();
    });
  }

  /** Whether a composition holds text that has not been sent. */
  get drafting(): boolean {
    return this.composing && this.draft !== this.field.value;
  }

  /** Whether the browser's own Backspace would erase something. */
  get erasable(): boolean {
    return this.field.erasable && this.field.value === this.textarea.value;
  }

  /** Sends what is being composed, ahead of a key. If the input method then commits the same text, that adds nothing. */
  flush(): void {
    if (this.composing) {
      this.send(this.field.compose(this.draft));
      this.field.reset(this.draft);
    } else {
      this.send(this.field.compose(this.afterComposition ? this.committed() : this.field.value));
      this.field.reset();
      // Any change to the page here would start a frame that the key's echo then misses.
      if (this.textarea.value) this.textarea.value = '';
    }
    this.show('');
  }

  /** Sends what is being composed, and makes the input method start afresh. */
  finish(): void {
    this.flush();
    this.textarea.value = '';
    this.stopComposing();
  }

  /** The field's value after a composition, unless xterm.js has since put a selection there. */
  private committed(): string {
    const { value, selectionStart, selectionEnd } = this.textarea;
    return selectionEnd - selectionStart === value.length ? this.field.value : value;
  }

  private stopComposing(): void {
    this.composing = false;
    this.field.reset();
  }

  private send({ erase, text }: Typing): void {
    for (let count = 0; count < erase; count++) this.typist.press({ key: 'Backspace' });
    if (text) this.typist.type(disarm(text).replaceAll('\n', '\r'));
  }

  /** Sets aside what xterm.js has put in the field. The part that is selected is about to be replaced. */
  private skipForeignText(): void {
    const { value, selectionStart, selectionEnd } = this.textarea;
    if (value === this.field.value) return;
    this.send(this.field.compose(this.field.value));
    this.field.reset(value.slice(0, selectionStart) + value.slice(selectionEnd));
  }

  private startComposition(): void {
    if (this.afterComposition) this.send(this.field.compose(this.committed()));
    else this.skipForeignText();
    clearTimeout(this.afterComposition);
    this.afterComposition = undefined;
    this.composing = true;
    this.draft = this.field.value;
  }

  private endComposition(data: string): void {
    this.composing = false;
    this.show('');
    // Some browsers change the field only after this event.
    if (data && this.textarea.value.endsWith(data)) this.send(this.field.compose(this.textarea.value));
    // Committed text that stayed in the field would be composed again by Android's keyboards. Emptying it at once,
    // though, would break a Korean syllable that has begun with the same key.
    clearTimeout(this.afterComposition);
    this.afterComposition = setTimeout(() => {
      this.flush();
      this.afterComposition = undefined;
    });
  }

  private beforeEdit(event: InputEvent): void {
    if (event.inputType.startsWith('history')) event.preventDefault();
    if (this.composing) return;
    if (!this.afterComposition) this.skipForeignText();
    // A touch keyboard's Backspace may be no key, and with nothing to delete it changes nothing either.
    if (/^delete(Content|Word)Backward$/.test(event.inputType) && !this.field.erasable) {
      this.typist.press({ key: 'Backspace' });
    }
  }

  private edit({ inputType }: InputEvent): void {
    const { value } = this.textarea;
    if (this.composing) {
      this.draft = value;
      // A touch keyboard would hold the letter back until the word ends.
      if (this.typist.releaseCtrl) this.finish();
    } else if (this.afterComposition || inputType === 'insertFromComposition') this.send(this.field.compose(value));
    else {
      this.send(this.field.edit(value));
      this.show(this.field.held);
      if (value.endsWith('\n')) this.flush();
    }
  }
}
