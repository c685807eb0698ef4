/** The sandbox ended or refused a session; the message tells the user why. */
export class Stopped extends Error {
  override readonly name = 'Stopped';
}
