// Attributes and colours for a terminal that is known only by its entry: each capability goes out whole, as written.
import { A_BLINK, A_BOLD, A_DIM, A_INVIS, A_ITALIC, A_REVERSE, A_STANDOUT, A_UNDERLINE } from '../cells/style.ts';
import { colorSetter } from '../terminfo/colors.ts';
import { compile, withoutPadding } from '../terminfo/expand.ts';
import type { Profile } from '../terminfo/profile.ts';
import type { Output } from './output.ts';
import { Ground, type Look, offeredModes, type Rendition } from './rendition.ts';

const SGR_PARAMETERS = [A_STANDOUT, A_UNDERLINE, A_REVERSE, A_BLINK, A_DIM, A_BOLD, A_INVIS];

/** What ends all attributes and starts those given. `sgr` is preferred, as some terminals cannot add one to another. */
function attributeSetter(profile: Profile): (attributes: number) => string {
  const { sgr, sgr0, rmso = '', rmul = '' } = profile.strings;
  const expand = compile(sgr ?? '');
  const modes = offeredModes(profile);
  const starts = (attributes: number): string => modes.map(({ bit, on }) => (attributes & bit ? on : '')).join('');
  const known = new Map<number, string>();

  function spell(attributes: number): string {
    if (!sgr || (!attributes && sgr0)) return (sgr0 ?? rmso + rmul) + starts(attributes);
    return expand(...SGR_PARAMETERS.map((bit) => Number((attributes & bit) !== 0))) + starts(attributes & A_ITALIC);
  }

  return (attributes) => {
    const text = known.get(attributes) ?? withoutPadding(spell(attributes));
    known.set(attributes, text);
    return text;
  };
}

export class WrittenRendition implements Rendition {
  readonly standout = A_STANDOUT;
  private readonly setAttributes: (attributes: number) => string;
  private readonly endItalics: string;
  private readonly endColors: string;
  private readonly foreground: Ground;
  private readonly background: Ground;

  constructor(profile: Profile) {
    this.setAttributes = attributeSetter(profile);
    this.endItalics = withoutPadding(profile.strings.ritm ?? '');
    this.endColors = withoutPadding(profile.strings.op ?? '');
    this.foreground = new Ground(colorSetter(profile, 'f'), '');
    this.background = new Ground(colorSetter(profile, 'b'), '');
  }

  change(out: Output, from: Look | undefined, to: Look): void {
    // Ending colours may end attributes too, and the other way round, so each is followed by all that is wanted.
    const losesColor = !from || (to.foreground & ~from.foreground) < 0 || (to.background & ~from.background) < 0;
    const afresh = losesColor || from.attributes !== to.attributes;
    if (losesColor) out.raw(this.endColors);
    if (from && from.attributes & ~to.attributes & A_ITALIC) out.raw(this.endItalics);
    if (afresh) out.raw(this.setAttributes(to.attributes));
    if (afresh || to.foreground !== from.foreground) this.foreground.send(out, to.foreground);
    if (afresh || to.background !== from.background) this.background.send(out, to.background);
  }
}
