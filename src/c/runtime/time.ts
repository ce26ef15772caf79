// The imports for clocks and time zones.
import { now } from '../../input/clock.ts';
import type { Imports, Machine } from './machine.ts';

const LONGEST_ZONE_NAME = 16;

const formats = new Map<string, Intl.DateTimeFormat>();

/** What the zone is called at `time`. An empty `zone` is the computer's own. */
function zoneName(zone: string, time: number, locale: string, style: 'short' | 'longOffset'): string {
  const key = [zone, locale, style].join();
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: zone || undefined, timeZoneName: style });
  formats.set(key, format);
  return format.format(time).replace(/.* /, '');
}

/** Seconds east of Greenwich. */
function offset(zone: string, time: number): number {
  const name = zoneName(zone, time, 'en-US', 'longOffset');
  const [hours = 0, minutes = 0, seconds = 0] = name.match(/\d+/g)?.map(Number) ?? [];
  return (name.includes('+') ? 1 : -1) * (hours * 3600 + minutes * 60 + seconds);
}

/** Each locale knows the abbreviations of its own part of the world. The other zones go by their offset, as `+09`. */
function abbreviation(zone: string, time: number): string {
  const names = ['en-US', 'en-GB', 'en-AU', 'en-IN'].map((locale) => zoneName(zone, time, locale, 'short'));
  return (
    names.find((name) => !/\d/.test(name)) ?? zoneName(zone, time, 'en-US', 'longOffset').replace(/GMT|:00|:/g, '')
  );
}

/** `time.waited` is how long the program has been suspended, which does not count as processor time. */
export function timeImports(machine: Machine, time: { waited: number }): Imports {
  const started = now();
  return {
    clock_real: () => {
      // Only the steady clock has fractions of a millisecond, but it stands still while the computer sleeps.
      const fine = performance.timeOrigin + now();
      return Math.abs(fine - Date.now()) < 20 ? fine : Date.now();
    },
    clock_steady: now,
    clock_processor: () => now() - started - time.waited,
    zone_offset(zone, ms) {
      try {
        return offset(machine.text(zone), ms);
      } catch {
        return Number.NaN;
      }
    },
    zone_name: (zone, ms, pointer) => machine.putText(pointer, LONGEST_ZONE_NAME, abbreviation(machine.text(zone), ms)),
  };
}
