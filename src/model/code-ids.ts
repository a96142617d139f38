/** Positions in the two tables of a file's code. */

export type ExpressionId = number;
export type DeclarationId = number;

/** The first two expressions and the first declaration of every file. */
export const UNKNOWN: ExpressionId = 0;
/** `null`, `None`, `void`: there is no object. */
export const NOTHING: ExpressionId = 1;
export const FILE: DeclarationId = 0;
