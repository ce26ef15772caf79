// The make-believe servers that the dashboard watches.

export const ROLES = ['web', 'database', 'cache', 'queue'];

export interface Host {
  readonly name: string;
  readonly address: string;
  readonly port: number;
  readonly role: string;
  /** Recent loads in percent, the newest last. */
  readonly loads: number[];
}

const NAMES = 'atlas borealis cygnus draco electra fornax grus indus lynx mensa norma orion';
const SAMPLES = 240;
export const BUSY = 80;

const EVENTS = ['health check passed', 'rotated its logs', 'renewed a lease', 'took a snapshot', 'synced its clock'];

export const loadOf = (host: Host): number => host.loads.at(-1) ?? 0;

/** Takes another reading: a random walk that is drawn back towards half load. */
export function sample(host: Host): void {
  const last = host.loads.at(-1) ?? 40;
  const load = last + (50 - last) * 0.06 + (Math.random() - 0.5) * 26;
  host.loads.push(Math.round(Math.max(2, Math.min(100, load))));
  if (host.loads.length > SAMPLES) host.loads.shift();
}

export const randomEvent = (): string => EVENTS[Math.floor(Math.random() * EVENTS.length)];

export function startingFleet(): Host[] {
  return NAMES.split(' ').map((name, index) => {
    const role = index % ROLES.length;
    const host = {
      name,
      address: `192.0.2.${10 + index}`,
      port: [443, 5432, 6379, 5672][role],
      role: ROLES[role],
      loads: [],
    };
    for (let count = 0; count < SAMPLES; count++) sample(host);
    return host;
  });
}
