/** A failure whose message is all that the person needs. It is printed without a stack. */
export class UserError extends Error {}

/** Runs a command-line tool. It exits with 1 if `main` returns `false`, and with 2 on a `UserError`. */
export async function runTool(main: () => Promise<boolean | void>): Promise<void> {
  try {
    if ((await main()) === false) process.exitCode = 1;
  } catch (error) {
    const isBadFlag =
      error instanceof Error && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS');
    if (!(error instanceof UserError) && !isBadFlag) throw error;
    console.error(`\n${error.message}`);
    process.exitCode = 2;
  }
}
