import type { Terminal } from '@xterm/xterm';
import { addElement, prefersReducedMotion } from './dom.ts';

/** The private mode that `flash` sets and at once resets. */
const REVERSE_VIDEO = 5;
/** The least time between two alerts of a kind, in milliseconds: under three a second is safe for photosensitive people. */
const PAUSE = 400;

function atMostEveryPause(action: () => void): () => void {
  let last = -PAUSE;
  return () => {
    if (performance.now() - last < PAUSE) return;
    last = performance.now();
    action();
  };
}

function playTone(): void {
  // A browser holds sound back until the user has done something, and would then play it late.
  if (navigator.userActivation?.hasBeenActive === false) return;
  const audio = new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: 785 });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.1, 0).exponentialRampToValueAtTime(0.001, 0.2);
  tone.connect(volume).connect(audio.destination);
  tone.start();
  setTimeout(() => audio.close(), PAUSE);
}

/** Makes `beep` sound and mark the terminal's edge, and `flash` invert it, or under reduced motion mark its edge. */
export function showAlerts(terminal: Terminal, stage: HTMLElement, muted = false): void {
  const edge = addElement(stage, 'div', 'edge');
  const markEdge = (): unknown => edge.animate({ opacity: [1, 1] }, PAUSE + 100);

  terminal.onBell(
    atMostEveryPause(() => {
      markEdge();
      if (!muted) playTone();
    }),
  );
  const flash = atMostEveryPause(() => {
    if (prefersReducedMotion()) markEdge();
    else terminal.element?.animate({ filter: ['invert(1)', 'invert(1)'] }, 150);
  });
  terminal.parser.registerCsiHandler({ prefix: '?', final: 'h' }, (modes) => {
    if (modes.includes(REVERSE_VIDEO)) flash();
    return false;
  });
}
