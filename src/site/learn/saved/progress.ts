import { draftIn, LANGUAGES, type Language } from '../language.ts';

/** Whether the exercise of the draft `name` has ever passed, in any language. The element keeps that with the draft. */
export function isSolved(name: string): boolean {
  return (Object.keys(LANGUAGES) as Language[]).some((language) => {
    try {
      return JSON.parse(localStorage.getItem(`webcurses.draft.${draftIn(name, language)}`) ?? '{}').solved === true;
    } catch {
      return false;
    }
  });
}
