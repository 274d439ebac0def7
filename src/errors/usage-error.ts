import { recipeLocation, type SourceLocation } from './location.js';

/** A mistake in the settings or in a recipe. Its message says how to mend it. */
export class UsageError extends Error {
  /** The name of the class. */
  override readonly name = 'UsageError';

  constructor(
    message: string,
    /** The recipe line at fault, if there is one. */
    readonly location: SourceLocation | undefined = recipeLocation(),
  ) {
    super(message);
  }
}
