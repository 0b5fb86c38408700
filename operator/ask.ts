export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

export interface Consent {
  yes?: boolean;
  dryRun?: boolean;
  allow?: string[];
}

/** "No" is the default, and the answer where there is nobody to ask. */
export async function isConfirmed(message: string): Promise<boolean> {
  return hasTerminal() && (await (await import('@clack/prompts')).confirm({ message, initialValue: false })) === true;
}

/** The one question after a plan. False for a dry run; a "no" ends the command. */
export async function mayGoOn(question: string, { yes, dryRun }: Consent): Promise<boolean> {
  if (dryRun) console.log('\nThis was a dry run. Nothing was changed.');
  else if (!yes && !(await isConfirmed(question)))
    throw new Error(
      hasTerminal()
        ? 'Stopped. Nothing was changed.'
        : 'Nothing was changed. Without a terminal to ask in, add --yes to go on.',
    );
  return !dryRun;
}

/** From the environment or a prompt, and never from a file. */
export async function passwordFor(account: string): Promise<string> {
  const given = process.env.ASHGATE_UPLOAD_PASSWORD;
  const typed =
    given ??
    (hasTerminal() && (await (await import('@clack/prompts')).password({ message: `The password of ${account}` })));
  if (typeof typed !== 'string')
    throw new Error(`${account} needs a password. Run this in a terminal, or set ASHGATE_UPLOAD_PASSWORD.`);
  return typed;
}
