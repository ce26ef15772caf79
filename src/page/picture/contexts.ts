// Shares a page's few WebGL contexts among its terminals. One takes a context when it is in view and has something to
// show, and keeps it until it is out of view and another needs it. Setting up a context stops the page for longer than a
// program takes to start, so the DOM renderer always has the first frame.
import type { Terminal } from '@xterm/xterm';
import { windowOf } from '../dom.ts';
import { WebglSwitch } from './renderer.ts';

/** Browsers take away a page's oldest WebGL context when it has more than 16, or on phones 8. */
const MOST_CONTEXTS = 8;
/** The milliseconds allowed from a program's first write, which only sets modes, to its first picture. */
const FIRST_PICTURE = 100;

interface Claim {
  webgl: WebglSwitch;
  inView: boolean;
  written: boolean;
  /** Whether it has had its turn since it came into view. One that was refused, or lost its context, does not retry. */
  served: boolean;
}

const claims = new Set<Claim>();

function share(): void {
  for (const claim of claims) {
    if (!claim.inView || !claim.written || claim.served || claim.webgl.on) continue;
    const holders = [...claims].filter(({ webgl }) => webgl.on);
    if (holders.length >= MOST_CONTEXTS) {
      const idle = holders.find(({ inView }) => !inView);
      if (!idle) return;
      idle.webgl.stop();
    }
    claim.served = true;
    claim.webgl.start();
  }
}

/** Enters a terminal for a context. What was written to it before this does not count as something to show. */
export function shareWebgl(
  terminal: Terminal,
  stage: HTMLElement,
): { setInView(inView: boolean): void; close(): void } {
  const claim = { webgl: new WebglSwitch(terminal), inView: false, written: false, served: false };
  const afterFrame = (action: () => void): unknown => windowOf(stage).requestAnimationFrame(() => setTimeout(action));
  claims.add(claim);
  const firstWrite = terminal.onWriteParsed(() => {
    firstWrite.dispose();
    setTimeout(afterFrame, FIRST_PICTURE, () => {
      claim.written = true;
      share();
    });
  });
  // The addon would show nothing for three seconds, in the hope that the context comes back.
  stage.addEventListener(
    'webglcontextlost',
    (event) => {
      event.stopPropagation();
      claim.served = claim.inView;
      claim.webgl.stop();
    },
    true,
  );
  return {
    setInView(inView) {
      claim.inView = inView;
      claim.served &&= inView;
      afterFrame(share);
    },
    close() {
      claims.delete(claim);
      claim.webgl.stop();
      afterFrame(share);
    },
  };
}
