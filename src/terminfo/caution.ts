import { fitApart, isDoubtful } from '../cells/doubt.ts';
import { lookChanger } from './look.ts';
import type { Profile } from './profile.ts';

/** `profile`, for a terminal that may do less than it claims. */
export const withCaution = (profile: Profile): Profile => ({
  ...profile,
  caution: { lookChanger, isDoubtful, fitApart },
});
