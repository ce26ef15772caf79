// The bundled profiles: the terminfo entries of these names, less what xterm.js cannot do (see docs/terminfo.md).
// Every program carries them, so they share what they can and generate their families of keys.
import type { Profile } from './profile.ts';

type Strings = Record<string, string>;

const CSI = '\x1b[';
const SS3 = '\x1bO';

/** Reads `name=value` pairs apart by white space, with `prefix` before each value. */
function table(prefix: string, pairs: string): Strings {
  return Object.fromEntries([...pairs.matchAll(/(\w+)=(\S+)/g)].map(([, name, value]) => [name, prefix + value]));
}

const common = (): Strings => ({
  ...table(
    CSI,
    `csr=%i%p1%d;%p2%dr cub=%p1%dD cud=%p1%dB cuf=%p1%dC cuu=%p1%dA home=H rmam=?7l smam=?7h rmkx=?1l\x1b> smkx=?1h\x1b=
    tbc=3g u6=%i%d;%dR u7=6n u8=?%[;0123456789]c u9=c`,
  ),
  ...table(SS3, 'kcub1=D kcud1=B kcuf1=C kcuu1=A kent=M kf1=P kf2=Q kf3=R kf4=S'),
  ...table('\x1b', 'hts=H rc=8 sc=7'),
  acsc: '`afgjklmnopqrstuvwxyz{|}~'.replace(/./g, '$&$&'),
  bel: '\x07',
  cr: '\r',
  cub1: '\b',
  cud1: '\n',
  ht: '\t',
  ind: '\n',
});

const vt100 = (): Profile => ({
  names: ['vt100', 'vt100-am', 'DEC VT100 (w/advanced video)'],
  flags: { OTbs: true, am: true, msgr: true, xenl: true, xon: true },
  numbers: { cols: 80, it: 8, lines: 24, vt: 3 },
  strings: {
    ...common(),
    ...table(
      CSI,
      `blink=5m$<2> bold=1m$<2> clear=H\x1b[J$<50> cuf1=C$<2> cup=%i%p1%d;%p2%dH$<5> cuu1=A$<2> ed=J$<50> el=K$<3>
      el1=1K$<3> rev=7m$<2> rmso=m$<2> rmul=m$<2> sgr0=m\x0f$<2> smso=7m$<2> smul=4m$<2>
      sgr=0%?%p1%p6%|%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t\x0e%e\x0f%;$<2>`,
    ),
    ...table(SS3, 'ka1=q ka3=s kb2=r kc1=p kc3=n kf0=y kf5=t kf6=u kf7=v kf8=l kf9=w kf10=x'),
    ...table('\x1b', 'enacs=(B\x1b)0 ri=M$<5> rs2=<\x1b>\x1b[?3;4;5l\x1b[?7;8h\x1b[r'),
    ...table('', 'kbs=\b rmacs=\x0f smacs=\x0e lf1=pf1 lf2=pf2 lf3=pf3 lf4=pf4'),
  },
});

/** F5 to F63, and the editing keys with modifiers. xterm numbers a modifier 1, plus 1 for Shift, 2 Alt and 4 Ctrl. */
function modifiedKeys(): Strings {
  const keys: Strings = {};
  const sequence = (key: string, modifier: number): string =>
    CSI + (+key ? `${key}${modifier > 1 ? `;${modifier}` : ''}~` : `1;${modifier}${key}`);
  const functionKeys = 'P Q R S 15 17 18 19 20 21 23 24'.split(' ');
  for (let n = 4; n < 63; n++) keys[`kf${n + 1}`] = sequence(functionKeys[n % 12], +'125634'[(n / 12) | 0]);
  for (const [name, key] of Object.entries(table('', 'DC=3 DN=B END=F HOM=H IC=2 LFT=D NXT=6 PRV=5 RIT=C UP=A'))) {
    for (let modifier = 2; modifier < 8; modifier++)
      keys[`k${name}${modifier > 2 ? modifier : ''}`] = sequence(key, modifier);
  }
  return keys;
}

/** An xterm whose `color` gives the parameters that set the foreground (layer 3) or the background (layer 4). */
function xterm(names: string[], colors: number, color: (layer: number) => string, more?: Partial<Profile>): Profile {
  const yes = true;
  return {
    names,
    flags: { OTbs: yes, am: yes, bce: yes, mir: yes, msgr: yes, npc: yes, xenl: yes, AX: yes, XT: yes, ...more?.flags },
    numbers: { cols: 80, it: 8, lines: 24, colors, pairs: Math.min(colors * colors, 65536), ...more?.numbers },
    strings: {
      ...common(),
      ...modifiedKeys(),
      ...table(
        CSI,
        `blink=5m bold=1m clear=H\x1b[2J cuf1=C cup=%i%p1%d;%p2%dH cuu1=A ed=J el=K el1=1K rev=7m rmso=27m rmul=24m
        smso=7m smul=4m dim=2m invis=8m ritm=23m sitm=3m rmxx=29m smxx=9m op=39;49m setaf=${color(3)}m setab=${color(4)}m
        cbt=Z civis=?25l cnorm=?12l\x1b[?25h cvvis=?12;25h dch=%p1%dP dch1=P dl=%p1%dM dl1=M ech=%p1%dX ich=%p1%d@
        il=%p1%dL il1=L indn=%p1%dS rin=%p1%dT hpa=%i%p1%dG vpa=%i%p1%dd flash=?5h$<100/>\x1b[?5l rmir=4l smir=4h
        is2=!p\x1b[?3;4l\x1b[4l\x1b> rs2=!p\x1b[?3;4l\x1b[4l\x1b> rmcup=?1049l\x1b[23;0;0t smcup=?1049h\x1b[22;0;0t
        kcbt=Z kdch1=3~ kich1=2~ knp=6~ kpp=5~ kind=1;2B kri=1;2A kmous=< BD=?2004l BE=?2004h E3=3J PE=201~ PS=200~
        XM=?1006;1000%?%p1%{1}%=%th%el%; xm=<%i%p3%d;%p1%d;%p2%d;%?%p4%tM%em%;`,
      ),
      ...table(
        SS3,
        `ka1=w ka2=x ka3=y kb1=t kb2=u kb3=v kc1=q kc2=r kc3=s kbeg=E kend=F khome=H
        kp5=E kpADD=k kpCMA=l kpDIV=o kpDOT=n kpMUL=j kpSUB=m kpZRO=p`,
      ),
      ...table('\x1b', 'nel=E ri=M rmacs=(B smacs=(0 sgr0=(B\x1b[m rs1=c Cr=]112\x07 Cs=]12;%p1%s\x07'),
      kbs: '\x7f',
      rep: '%p1%c\x1b[%p2%{1}%-%db',
      sgr: '%?%p9%t\x1b(0%e\x1b(B%;\x1b[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p7%t;8%;m',
      Se: '\x1b[2 q',
      Ss: '\x1b[%p1%d q',
      ...more?.strings,
    },
  };
}

function bundle(): Profile[] {
  const redForBlue = '%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m';
  const channel = (param: number): string => `%p${param}%{255}%*%{1000}%/%2.2X`;
  return [
    vt100(),
    xterm(['xterm', 'xterm terminal emulator (X Window System)'], 8, (layer) => `${layer}%p1%d`, {
      strings: { setf: `${CSI}3${redForBlue}`, setb: `${CSI}4${redForBlue}` },
    }),
    xterm(
      ['xterm-256color', 'xterm with 256 colors'],
      256,
      (layer) => `%?%p1%{8}%<%t${layer}%p1%d%e%p1%{16}%<%t${layer + 6}%p1%{8}%-%d%e${layer}8;5;%p1%d%;`,
      {
        flags: { ccc: true },
        strings: table(
          '\x1b',
          `initc=]4;%p1%d;rgb:${[2, 3, 4].map(channel).join('/')}\x1b\\ oc=]104\x07 rs1=c\x1b]104\x07`,
        ),
      },
    ),
    xterm(
      ['xterm-direct', 'xterm with direct-color indexing'],
      1 << 24,
      (layer) => `%?%p1%{8}%<%t${layer}%p1%d%e${layer}8:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d%;`,
      { flags: { RGB: true }, numbers: { CO: 8 } },
    ),
  ];
}

let bundled: Profile[] | undefined;

/** The profiles that the program has added, the latest first. */
export const addedProfiles: Profile[] = [];

/** A host, which may have a database of its own, such as the system's entries under Node. */
interface Database {
  readonly env?: Readonly<Record<string, string | undefined>>;
  findProfile?(name: string): Profile | undefined;
}

/** The profile with this name or alias: one that the program added, or else the host's, or else a bundled one. */
export function findProfile(name: string, host?: Database): Profile | undefined {
  const named = ({ names }: Profile): boolean => names.includes(name);
  bundled ??= bundle();
  const profile = addedProfiles.find(named) ?? host?.findProfile?.(name) ?? bundled.find(named);
  const setting = host?.env?.NCURSES_NO_UTF8_ACS;
  return profile && setting !== undefined ? { ...profile, linesInUtf8: setting !== '0' } : profile;
}

/** The first name of each added or bundled profile. */
export function profileNames(): string[] {
  bundled ??= bundle();
  return [...new Set([...addedProfiles, ...bundled].map(({ names }) => names[0]))];
}

/** As {@link findProfile}, but an unknown name is an error. */
export function requireProfile(name: string, host?: Database): Profile {
  const profile = findProfile(name, host);
  if (profile) return profile;
  throw new Error(
    `Unknown terminal "${name}": use one of ${profileNames().join(', ')}, or add it with webcurses/terminfo's add_terminfo`,
  );
}
