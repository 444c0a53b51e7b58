import { unzipSync } from 'fflate';
import { mayHoldTokens, MOST_BYTES } from './Token.ts';

export interface Source {
  name: string;
  bytes: Uint8Array;
}

/** The files as bytes, with each ZIP archive replaced by the token files in it. Too much is refused before it is unpacked. */
export async function unpack(
  files: File[],
  passOver: (name: string, why: string) => void,
): Promise<Source[]> {
  let total = 0;
  function count(bytes: number): true {
    total += bytes;
    if (total > MOST_BYTES)
      throw new RangeError(
        `That is at least ${(Math.ceil(total / 1e5) / 10).toFixed(1)} MB, and at most ${MOST_BYTES / 1e6} MB can be opened at once. Leave out the files that you do not need.`,
      );
    return true;
  }

  const sources: Source[] = [];
  for (const file of files) {
    count(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    if (!/\.zip$/i.test(file.name)) {
      sources.push({ name: file.name, bytes });
      continue;
    }
    total -= file.size;
    try {
      const entries = Object.entries(
        unzipSync(bytes, { filter: (one) => mayHoldTokens(one.name) && count(one.originalSize) }),
      );
      if (entries.length === 0) passOver(file.name, 'it has no JSON or CSS file in it');
      sources.push(...entries.map(([name, unpacked]) => ({ name, bytes: unpacked })));
    } catch (error) {
      if (total > MOST_BYTES) throw error;
      passOver(file.name, 'it is not a whole ZIP archive');
    }
  }
  return sources;
}
