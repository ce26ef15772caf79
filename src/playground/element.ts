// The entry point `webcurses/playground`. Until it is used, the element is the author's block and two buttons.
import { attachSheet } from '../page/sheets.ts';
import { codeIn, languageOf } from './block.ts';
import { button, html, notice } from './dom.ts';
import styles from './element.css?inline';
import type { Exercise, Verdict } from './exercise.ts';
import { followScheme } from './scheme.ts';
import { ATTRIBUTES, readSettings } from './settings.ts';
import type { Workbench } from './workbench.ts';

export type { Exercise, Frame, Screen, Sequence, Trial, Verdict } from './exercise.ts';

/** The `<curses-playground>` element. It raises `change`, `run`, and `verdict` with a {@link Verdict} as its detail. */
export interface CursesPlaygroundElement extends HTMLElement {
  /** What is in the editor, or in the block until the editor has opened. */
  readonly program: { language?: 'ts' | 'js' | 'c' | 'python'; code: string; term: string };
  /** Gives the reader a button that checks the program against this. */
  exercise?: Exercise;
  /** Starts the program afresh. */
  run(): Promise<void>;
  /** Puts other code in the editor, and offers the reader to undo that. */
  replace(code: string): Promise<void>;
  /** Checks the program. There is no verdict if another run takes its place first. */
  check(exercise?: Exercise): Promise<Verdict | undefined>;
  /** One HTML file that runs the program with no network. There is none after an error, which is then on show. */
  build(): Promise<Blob | undefined>;
}

declare global {
  interface HTMLElementTagNameMap {
    'curses-playground': CursesPlaygroundElement;
  }
}

/** The block may not have been parsed when the element is. */
const whenParsed = (): Promise<unknown> =>
  new Promise((resolve) =>
    document.readyState === 'loading' ? document.addEventListener('DOMContentLoaded', resolve) : resolve(undefined),
  );

// A server has no custom elements, and a page may load this module twice.
if (globalThis.customElements && !customElements.get('curses-playground')) {
  customElements.define(
    'curses-playground',
    class extends HTMLElement implements CursesPlaygroundElement {
      static observedAttributes = ATTRIBUTES;
      readonly #root = html('div', { class: 'root' });
      readonly #fault = html('div', { role: 'alert' });
      readonly #checkButton = button('Check', () => this.#use('Check', () => this.check()));
      #exercise?: Exercise;
      #opening?: Promise<Workbench>;
      #bench?: Workbench;
      /** Whether the element is new to the document, or its attributes have changed. */
      #isStale = true;

      constructor() {
        super();
        const shadow = this.attachShadow({ mode: 'open' });
        shadow.append(this.#root);
        attachSheet(shadow, styles);
        followScheme(this.#root);
        // An exercise set before the element was defined would hide the accessor.
        const { exercise } = this;
        delete (this as CursesPlaygroundElement).exercise;
        this.exercise = exercise;
      }

      get program(): CursesPlaygroundElement['program'] {
        const written = { code: codeIn(this), term: this.getAttribute('term') ?? 'xterm-256color' };
        return { language: languageOf(this), ...(this.#bench?.program ?? written) };
      }

      get exercise(): Exercise | undefined {
        return this.#exercise;
      }

      set exercise(exercise: Exercise | undefined) {
        this.#exercise = exercise;
        this.#checkButton.hidden = !exercise;
      }

      async run(): Promise<void> {
        await (await this.#open()).run();
      }

      async replace(code: string): Promise<void> {
        (await this.#open()).replace(code);
      }

      async check(exercise = this.#exercise): Promise<Verdict | undefined> {
        if (!exercise) throw new TypeError('check() needs an exercise: pass one, or set the property exercise.');
        return (await this.#open()).check(exercise);
      }

      async build(): Promise<Blob | undefined> {
        return (await this.#open()).build();
      }

      // Waiting lets a move, or several changes together, count as one.
      connectedCallback(): void {
        whenParsed().then(() => this.#update());
      }

      disconnectedCallback(): void {
        queueMicrotask(() => this.#update());
      }

      attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
        if (before === after) return;
        this.#isStale = true;
        whenParsed().then(() => this.#update());
      }

      #update(): void {
        if (this.isConnected && !this.#isStale) return;
        this.#isStale = !this.isConnected;
        this.#bench?.dispose();
        this.#bench = this.#opening = undefined;
        this.#showBlock();
        if (this.isConnected && this.getAttribute('start')) this.#use();
      }

      #showBlock(): void {
        const run = button('Run', () => this.#use('Run', () => this.run()), { class: 'primary' });
        const edit = button('Edit', () => this.#use('Edit'));
        const toolbar = html('div', { class: 'toolbar', part: 'toolbar' }, run, edit, this.#checkButton);
        this.#fault.replaceChildren();
        // A wide block scrolls, which Safari lets the keyboard do only if it can have the focus.
        this.querySelector('pre:not([tabindex])')?.setAttribute('tabindex', '0');
        this.#root.replaceChildren(html('slot'), toolbar, this.#fault);
      }

      /** Opens the editor for `action`, and moves the focus from the button that asked for it, which is then gone. */
      async #use(pressed?: 'Run' | 'Edit' | 'Check', action?: () => unknown): Promise<void> {
        try {
          const wasOpen = !!this.#bench;
          const bench = await this.#open();
          if (pressed && !wasOpen) bench.focus(pressed);
          await action?.();
        } catch (error) {
          this.#fault.replaceChildren(notice('bad', (error as Error).message));
        }
      }

      async #open(): Promise<Workbench> {
        await whenParsed();
        if (!this.isConnected) throw new Error('A <curses-playground> must be in the document to be used.');
        this.#update();
        this.#opening ??= this.#load();
        return this.#opening;
      }

      #load(): Promise<Workbench> {
        const settings = readSettings(this, import.meta.url);
        this.#root.setAttribute('aria-busy', 'true');
        const opening: Promise<Workbench> = import('./workbench.ts')
          .then(async ({ Workbench, loadLanguage }) => {
            const language = await loadLanguage(settings.language);
            if (this.#opening !== opening) return this.#open();
            const raise = (type: string, detail?: unknown) => this.dispatchEvent(new CustomEvent(type, { detail }));
            const given = { code: codeIn(this), checkButton: this.#checkButton, raise };
            this.#bench = new Workbench(this.#root, { ...settings, ...given }, language);
            if (settings.start === 'run') this.#bench.run();
            return this.#bench;
          })
          .catch((error) => {
            if (this.#opening === opening) this.#opening = undefined;
            throw new Error(`The editor could not be loaded. Check your connection, and reload the page. (${error})`);
          })
          .finally(() => this.#root.removeAttribute('aria-busy'));
        return opening;
      }
    },
  );
}
