/** A file as it was picked, dropped, pasted or named. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

/** The file's name without its folder and ending. */
export const stemOf = ({ name }: InputFile): string => name.replace(/^.*[\\/]/, '').replace(/(?<=.)\.\w+$/, '');
