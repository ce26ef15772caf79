import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { controlFlow, type Flow } from './flow.ts';
import { writeCost } from './messages.ts';

let now: number;
let tick: number;

beforeEach(() => {
  [now, tick] = [1, 0];
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => (now += tick));
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** Refreshes once a millisecond, as the engine would, and gives the number of bytes sent. */
function refreshFor(ms: number, flow: Flow, length: number, between = () => {}): number {
  let sent = 0;
  for (const end = now + ms; now < end; now++) {
    if (!flow.congested()) {
      flow.write(length);
      sent += length;
    }
    between();
  }
  return sent;
}

test('a program that awaits sends nothing more to a page that has stopped, until it acknowledges', () => {
  const flow = controlFlow();
  const sent = refreshFor(60_000, flow, 2000, vi.runAllTimers);
  expect(sent).toBeGreaterThan(90_000);
  expect(sent).toBeLessThan(130_000);
  flow.shown((sent / 2000) * writeCost(2000));
  expect(flow.congested()).toBe(false);
});

test('a program that never awaits goes on at a steady pace', () => {
  const flow = controlFlow();
  refreshFor(1000, flow, 2000);
  expect(refreshFor(10_000, flow, 2000) / 1e6).toBeCloseTo(1, 1);
});

test('and at a low baud rate, at the pace of the line', () => {
  const flow = controlFlow(2400);
  expect(refreshFor(10_000, flow, 24) / (240 * 12)).toBeCloseTo(1, 1);
});

test('a program that computes between its refreshes loses none of them', () => {
  const flow = controlFlow();
  const sent = refreshFor(100_000, flow, 2000, () => {
    now += 49;
  });
  expect(sent).toBe(2000 * 2000);
});

test('writes that ignore congestion are free at first, and then held to the pace, which leaves updates a turn', () => {
  const flow = controlFlow();
  tick = 0.05;
  for (let count = 0; count < 500; count++) flow.write(1);
  expect(now).toBeLessThan(40);
  let turns = 0;
  for (let count = 0; count < 2000; count++) {
    flow.write(1);
    if (!flow.congested()) turns++;
  }
  expect(now).toBeGreaterThan(7000);
  expect(turns).toBeGreaterThan(0);
});

function pass(ms: number): void {
  now += ms;
  vi.advanceTimersByTime(ms);
}

test('an unseen terminal takes a few updates at once, then four a second, and all again when it is seen', () => {
  const flow = controlFlow();
  const turn = () => vi.advanceTimersByTime(1);
  now = 10_000;
  flow.setSeen(false);
  expect(refreshFor(100, flow, 1, turn)).toBe(4);
  expect(refreshFor(5000, flow, 1, turn)).toBe(20);
  flow.setSeen(true);
  expect(refreshFor(100, flow, 1, turn)).toBe(100);
});

test('an update that waits for a rest gets its turn when that ends, or at once when the terminal is seen', () => {
  const onDrain = vi.fn();
  const flow = controlFlow(undefined, onDrain);
  flow.setSeen(false);
  for (const end of [() => pass(250), () => flow.setSeen(true)]) {
    onDrain.mockClear();
    while (!flow.congested()) flow.write(1);
    expect(onDrain).not.toHaveBeenCalled();
    end();
    expect(onDrain).toHaveBeenCalledOnce();
  }
});

test('a program that never awaits keeps its pace while unseen, since it could not hear of a change', () => {
  const flow = controlFlow();
  flow.setSeen(false);
  refreshFor(1000, flow, 2000);
  expect(refreshFor(10_000, flow, 2000) / 1e6).toBeCloseTo(1, 1);
});
