/** Thrown to give up on one call or one file. Its message tells the user why. */
export class LeftAlone extends Error {}
