import { now, sleepUntil } from '../../input/clock.ts';
import { screen } from '../../screen/state.ts';
import { ERR, isInteger, OK, type Status } from '../../screen/status.ts';

/** Sleeps for at least `ms` milliseconds. Keys typed meanwhile are kept. Even `napms(0)` lets keys and timers in. */
export async function napms(ms: number): Promise<Status> {
  const valid = isInteger(ms) && ms >= 0;
  // A bad time yields too, so that a loop paced by one stays responsive.
  const deadline = now() + (valid ? ms : 0);
  do await sleepUntil(deadline);
  while (now() < deadline);
  return valid ? OK : ERR;
}

/** Pauses output for `ms` milliseconds, by sleeping as {@link napms} does: no padding is sent. */
export async function delay_output(ms: number): Promise<Status> {
  return screen ? napms(ms) : ERR;
}
