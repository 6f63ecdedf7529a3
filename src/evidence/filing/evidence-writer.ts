/** A file to write. Its path starts in the index's folder. */
export interface NewFile {
  readonly path: string;
  readonly bytes: Buffer;
}

/** A store that is open for additions. */
export interface EvidenceWriter {
  /** The index, as messages name it. */
  readonly name: string;
  /** Undefined if the store has no index yet. */
  readonly index: Buffer | undefined;
  read(path: string): Promise<Buffer | undefined>;
  /** The path in the store of a file on this machine, if it lies there already. */
  pathOf?(file: string): string | undefined;
  /** Writes new records and the index. Gives the lines that tell the user what is done, and what is left to do. */
  put(records: readonly NewFile[], index: Buffer, summary: string): Promise<string[]>;
}

/** True if a location at which nothing exists yet is meant for the index itself, and not for its folder. */
export function namesIndex(location: string): boolean {
  return /\.json$/i.test(location);
}
