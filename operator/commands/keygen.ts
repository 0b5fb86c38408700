import { writeNewKey } from '../site/key-file';

/** Only the public key goes to the standard output, so that a script can take it. */
export function keygen(file: string): void {
  console.log(writeNewKey(file));
  console.error(
    `Wrote the private key to ${file}. Keep it off the web host, and list the public key under "updates" in community.json.`,
  );
}
