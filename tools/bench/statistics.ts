function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (
    ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2
  );
}

export const round = (value: number): number =>
  Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(2));

/** Samples, by what was measured. */
export class Samples {
  readonly #all = new Map<string, number[]>();

  add(key: string, value: number): void {
    this.#all.set(key, [...(this.#all.get(key) ?? []), value]);
  }

  median(key: string): number {
    return median(this.#all.get(key) ?? []);
  }

  /** The median, with the least and the most. */
  show(key: string): string {
    const samples = this.#all.get(key) ?? [];
    if (samples.length < 2) return samples.map(round).join();
    return `${round(median(samples))} (${round(Math.min(...samples))}–${round(Math.max(...samples))})`;
  }

  ratio(key: string, other: string): number {
    return this.median(key) / this.median(other);
  }
}

/** Each round goes through every item, from a different start, so that a slow spell hits all alike. */
export function* interleaved<Item>(items: Item[], rounds: number): Generator<Item> {
  for (let done = 0; done < rounds; done++) {
    console.error(`  round ${done + 1} of ${rounds}`);
    const start = done % items.length;
    yield* [...items.slice(start), ...items.slice(0, start)];
  }
}

export function printTable(title: string, rows: Record<string, string | number>[]): void {
  const columns = Object.keys(rows[0] ?? {});
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => Object.values(row))];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** One figure, and what it is meant to reach. */
export type Target = [what: string, figure: number, bound: 'at most' | 'at least', target: number];
