/** A file as it was picked, dropped, pasted or named. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}
