/** Thrown by any stage for input that gets no translation. Its message is shown to the user. */
export class Refused extends Error {
  override readonly name = "Refused";
}
