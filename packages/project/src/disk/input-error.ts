/** The input or the surroundings are at fault, and the message says all that the user needs. */
export class InputError extends Error {
  override readonly name = 'InputError';
}
