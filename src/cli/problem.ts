/** Something that the user can mend. The command prints its message, which names the cause and the cure, and fails. */
export class Problem extends Error {}
