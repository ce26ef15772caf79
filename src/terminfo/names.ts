// The standard capabilities' terminfo names and termcap codes.

export type Kind = 'flags' | 'numbers' | 'strings';

export const KINDS: readonly Kind[] = ['flags', 'numbers', 'strings'];

/** Names and codes, in the same order. Until an entry is read, the strings are only those of the bundled profiles. */
export const tables: Record<Kind, [names: string, codes: string]> = {
  flags: [
    `bw am xsb xhp xenl eo gn hc km hs in da db mir msgr os eslok xt hz ul xon nxon mc5i chts nrrmc npc ndscr
    ccc bce hls xhpa crxm daisy xvpa sam cpix lpix OTbs OTns OTnc OTMT OTNL OTpt OTxr`,
    `bw am xb xs xn eo gn hc km hs in da db mi ms os es xt hz ul xo nx 5i HC NR NP ND cc ut hl YA YB YC YD YE
    YF YG bs ns nc MT NL pt xr`,
  ],
  numbers: [
    `cols it lines lm xmc pb vt wsl nlab lh lw ma wnum colors pairs ncv bufsz spinv spinh maddr mjump mcs mls
    npins orc orl orhi orvi cps widcs btns bitwin bitype OTug OTdC OTdN OTdB OTdT OTkn`,
    `co it li lm sg pb vt ws Nl lh lw ma MW Co pa NC Ya Yb Yc Yd Ye Yf Yg Yh Yi Yj Yk Yl Ym Yn BT Yo Yp ug dC
    dN dB dT kn`,
  ],
  strings: [
    `cbt bel cr csr tbc clear el ed hpa cup cud1 home civis cub1 cnorm cuf1 cuu1 cvvis dch1 dl1 smacs blink
    bold smcup dim smir invis rev smso smul ech rmacs sgr0 rmcup rmir rmso rmul flash is2 il1 kbs kdch1
    kcud1 kf0 kf1 kf10 kf2 kf3 kf4 kf5 kf6 kf7 kf8 kf9 khome kich1 kcub1 knp kpp kcuf1 kind kri kcuu1 rmkx
    smkx lf1 lf2 lf3 lf4 nel dch dl cud ich indn il cub cuf rin cuu rep rs1 rs2 rc vpa sc ind ri sgr hts ht
    ka1 ka3 kb2 kc1 kc3 acsc kcbt smam rmam enacs kbeg kend kent kDC kEND kHOM kIC kLFT kNXT kPRV kRIT el1
    u6 u7 u8 u9 op oc initc setf setb sitm ritm kmous setaf setab`,
    `bt bl cr cs ct cl ce cd ch cm do ho vi le ve nd up vs dc dl as mb md ti mh im mk mr so us ec ae me te ei
    se ue vb is al kb kD kd k0 k1 k; k2 k3 k4 k5 k6 k7 k8 k9 kh kI kl kN kP kr kF kR ku ke ks l1 l2 l3 l4 nw
    DC DL DO IC SF AL LE RI SR UP rp r1 r2 rc cv sc sf sr sa st ta K1 K3 K2 K4 K5 ac kB SA RA eA @1 @7 @8 *4
    *7 #2 #3 #4 %c %e %i cb u6 u7 u8 u9 op oc Ic Sf Sb ZH ZR Km AF AB`,
  ],
};

const lists = /* @__PURE__ */ new Map<string, string[]>();

function words(text: string): string[] {
  if (!lists.has(text)) lists.set(text, text.split(/\s+/));
  return lists.get(text) as string[];
}

export const standardNames = (kind: Kind): string[] => words(tables[kind][0]);

/** The terminfo name for a two-character termcap code. Any other code is taken as an extended capability's name. */
export function nameOfTermcapCode(kind: Kind, code: string): string | undefined {
  // Function keys 11 to 63 are F1 to F9, FA to FZ, and Fa to Fr.
  if (/^F[1-9A-Za-r]/.test(code)) return `kf${10 + Number.parseInt(code[1], 36) + (code[1] > 'Z' ? 26 : 0)}`;
  const name = standardNames(kind)[words(tables[kind][1]).lastIndexOf(code)];
  return name ?? (standardNames(kind).includes(code) ? undefined : code);
}
