import { afterEach, expect, test, vi } from 'vitest';
import { nextTurn, now, sleepUntil } from './clock.ts';

afterEach(() => vi.unstubAllGlobals());

test('without setImmediate, turns pass through one message channel, in order', async () => {
  const channels = [];
  vi.stubGlobal('setImmediate', undefined);
  vi.stubGlobal(
    'MessageChannel',
    class extends MessageChannel {
      constructor() {
        super();
        channels.push(this);
      }
    },
  );
  const order = [];
  await Promise.all([1, 2, 3].map((n) => nextTurn().then(() => order.push(n))));
  expect(order).toEqual([1, 2, 3]);
  expect(channels).toHaveLength(1);
  channels[0].port1.close();
});

test('a sleep too long for one timer does not end at once, and an alarm ends it', async () => {
  const alarms = new Set();
  const sleep = sleepUntil(now() + 2 ** 40, alarms).then(() => 'woken');
  expect(await Promise.race([sleep, sleepUntil(now() + 20)])).toBeUndefined();
  for (const alarm of alarms) alarm();
  expect(await sleep).toBe('woken');
  expect(alarms.size).toBe(0);
});
