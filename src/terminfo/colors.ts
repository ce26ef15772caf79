import { compile, withoutPadding } from './expand.ts';
import type { Profile } from './profile.ts';

/** What sets the foreground (`f`) or the background (`b`) to a colour, without padding. */
export function colorSetter({ strings }: Profile, ground: 'f' | 'b'): (color: number) => string {
  const ansi = strings[`seta${ground}`];
  const expand = compile(ansi ?? strings[`set${ground}`] ?? '');
  // `setf` and `setb` number red and blue the other way round.
  const order = (color: number): number => (ansi ? color : (color & ~5) | ((color & 1) << 2) | ((color >> 2) & 1));
  return (color) => withoutPadding(expand(order(color)));
}
