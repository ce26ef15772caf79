import type { Terminal } from '@xterm/xterm';
import { addElement, prefersReducedMotion } from '../dom.ts';

/** The private mode that `flash` sets and at once resets. */
const REVERSE_VIDEO = 5;
/** The least time between two alerts of a kind, in milliseconds: under three a second is safe for photosensitive people. */
const PAUSE = 400;
const TONE_SECONDS = 0.2;
/** A clear background has no inverse, so it turns solid. */
const INVERTED = { filter: 'invert(1)', backgroundColor: 'var(--webcurses-background)' };

/** One for the page, asleep between tones, because making one can take tens of milliseconds. */
let audio: AudioContext | undefined;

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
  audio ??= new AudioContext();
  const now = audio.currentTime;
  const tone = new OscillatorNode(audio, { frequency: 785 });
  const volume = new GainNode(audio);
  volume.gain.setValueAtTime(0.1, now).exponentialRampToValueAtTime(0.001, now + TONE_SECONDS);
  tone.connect(volume).connect(audio.destination);
  tone.onended = () => audio?.suspend();
  tone.start();
  tone.stop(now + TONE_SECONDS);
  audio.resume();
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
    else terminal.element?.animate([INVERTED, INVERTED], 150);
  });
  terminal.parser.registerCsiHandler({ prefix: '?', final: 'h' }, (modes) => {
    if (modes.includes(REVERSE_VIDEO)) flash();
    return false;
  });
}
