/** Such as "40 s" or "12 min". */
function inWords(ms: number): string {
  return ms < 90_000 ? `${Math.ceil(ms / 5000) * 5} s` : `${Math.round(ms / 60_000)} min`;
}

/** Before this many ms, the pace is mostly that of opening pages. */
const WARM_UP = 5000;
/** How often a log gets a line. A terminal has one line that is redrawn. */
const LOG_EVERY = 15_000;

type Output = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** Gives a function to call when each of `total` stories is done. It shows how many are, and the time left. */
export function createProgress(
  total: number,
  output: Output = process.stdout,
): (storyId: string) => void {
  const started = Date.now();
  let [done, logged] = [0, started];
  return (id) => {
    if (++done > total) return;
    const [now, left] = [Date.now(), total - done];
    const estimate =
      now - started < WARM_UP ? '' : `, about ${inWords(((now - started) / done) * left)} left`;
    const line = `  ${done}/${total}${estimate}: ${id}`;
    if (output.isTTY) output.write(`\r\x1B[K${left > 0 ? line.slice(0, output.columns - 1) : ''}`);
    else if (left > 0 && now - logged >= LOG_EVERY) {
      logged = now;
      output.write(`${line}\n`);
    }
  };
}
