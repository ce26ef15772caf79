import { split } from 'shlex';
import { mount } from './mount.ts';
import type { MountOptions } from './options.ts';
import type { Session } from './session.ts';
import { attachSheet } from './sheets.ts';

const asText = (value: string): unknown => value;
const asFlag = (value: string): unknown => value !== 'false';
// What does not convert stays text, so that the message about it quotes what was written.
const asNumber = (value: string): unknown => (value.trim() && Number.isFinite(+value) ? +value : value);
const leniently =
  (parse: (value: string) => unknown) =>
  (value: string): unknown => {
    try {
      return parse(value);
    } catch {
      return value;
    }
  };
const asJson = leniently(JSON.parse);
const asWords = leniently(split);

/** Each attribute sets the option of the same name in camel case. */
const attributes: Record<string, (value: string) => unknown> = {
  src: asText,
  type: asText,
  assets: asText,
  args: asWords,
  env: asJson,
  files: asJson,
  persist: asText,
  loading: asText,
  term: asText,
  rows: asNumber,
  cols: asNumber,
  baud: asNumber,
  label: asText,
  theme: asJson,
  'font-family': asText,
  'font-size': asNumber,
  'key-bar': asFlag,
  'confirm-close': asFlag,
  'screen-reader-mode': asFlag,
  muted: asFlag,
};

const STYLES =
  ':host{display:block;min-height:0}:host([hidden]){display:none}:host>div{height:100%;max-height:inherit}';

/** The `<curses-terminal>` element. It raises its session's events too. */
export interface CursesTerminalElement extends HTMLElement {
  /** The session, while the element is in a document. A change of attributes or `options` starts a new one. */
  readonly session: Session | null;
  /** Options for `mount` that no attribute can hold, such as `worker`. Attributes override them. */
  options: MountOptions;
}

declare global {
  interface HTMLElementTagNameMap {
    'curses-terminal': CursesTerminalElement;
  }
}

// A server has no custom elements, and a page may load this module twice.
if (globalThis.customElements && !customElements.get('curses-terminal')) {
  customElements.define(
    'curses-terminal',
    class extends HTMLElement implements CursesTerminalElement {
      static observedAttributes = Object.keys(attributes);
      readonly #container = document.createElement('div');
      #session: Session | null = null;
      #options: MountOptions = {};
      #changed = false;

      constructor() {
        super();
        const shadow = this.attachShadow({ mode: 'open' });
        shadow.append(this.#container);
        attachSheet(shadow, STYLES);
        // Options set before the element was defined would hide the accessor.
        if (Object.hasOwn(this, 'options')) {
          this.#options = this.options;
          delete (this as Partial<CursesTerminalElement>).options;
        }
      }

      get session(): Session | null {
        if (this.isConnected) this.#update();
        return this.#session;
      }

      get options(): MountOptions {
        return this.#options;
      }

      set options(options: MountOptions) {
        this.#options = options;
        this.#change();
      }

      override focus(): void {
        this.session?.terminal.focus();
      }

      // Waiting for a microtask lets a move, or several changes together, count as one.
      connectedCallback(): void {
        queueMicrotask(() => this.#update());
      }

      disconnectedCallback(): void {
        queueMicrotask(() => this.#update());
      }

      attributeChangedCallback(_name: string, before: string | null, after: string | null): void {
        if (before !== after) this.#change();
      }

      #change(): void {
        this.#changed = true;
        queueMicrotask(() => this.#update());
      }

      #update(): void {
        if (this.#changed || !this.isConnected) {
          this.#session?.dispose();
          this.#session = null;
          this.#changed = false;
        }
        if (this.#session || !this.isConnected) return;
        const options: Record<string, unknown> = { ...this.#options };
        for (const [name, convert] of Object.entries(attributes)) {
          const value = this.getAttribute(name);
          if (value !== null) options[name.replace(/-./g, (dash) => dash[1].toUpperCase())] = convert(value);
        }
        this.#session = mount(this.#container, options);
        for (const type of ['output', 'error', 'exit', 'message'] as const) {
          this.#session.addEventListener(type, (event) => {
            const { detail, cancelable } = event;
            if (!this.dispatchEvent(new CustomEvent(type, { detail, cancelable }))) event.preventDefault();
          });
        }
        if (this.autofocus) this.focus();
      }
    },
  );
}
