import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import type { InputFile } from '../formats/input-file';
import { checkFileSize } from '../formats/limits';
import { InputError } from '../profile/input-error';
import { type Phrase, phrase } from '../profile/phrase';

const CAUSES: Record<string, Phrase> = {
  ENOENT: phrase('no such file or folder', '文件或文件夹不存在'),
  EISDIR: phrase('this is a folder', '这是一个文件夹'),
  EACCES: phrase('permission denied', '没有权限'),
  ENOSPC: phrase('the disk is full', '磁盘已满'),
};

function fileError(verb: Phrase, path: string, error: unknown): unknown {
  if (error instanceof InputError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = CAUSES[code] ?? phrase(message, message);
  return new InputError(phrase(`Cannot ${verb.en} ${path}: ${cause.en}.`, `无法${verb.zh} ${path}：${cause.zh}。`));
}

export async function readInputFile(path: string): Promise<InputFile> {
  try {
    checkFileSize(path, (await stat(path)).size);
    return { name: path, bytes: await readFile(path) };
  } catch (error) {
    throw fileError(phrase('read', '读取'), path, error);
  }
}

/** Written beside its place and then moved, so that a failure leaves an earlier file whole. */
export async function writeOutputFile(path: string, bytes: Uint8Array): Promise<void> {
  const partPath = `${path}.${process.pid}.part`;
  try {
    await writeFile(partPath, bytes);
    await rename(partPath, path);
  } catch (error) {
    await rm(partPath, { force: true }).catch(() => undefined);
    throw fileError(phrase('write', '写入'), path, error);
  }
}

export async function isSameFile(path: string, otherPath: string): Promise<boolean> {
  const [one, other] = await Promise.all(
    [path, otherPath].map((name) => stat(name, { bigint: true }).catch(() => null)),
  );
  return one !== null && other !== null && one.dev === other.dev && one.ino === other.ino;
}
