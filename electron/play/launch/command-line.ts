const WINDOWS_CHARACTERS = 32_767;
const LINUX_ARGUMENT_BYTES = 128 * 1024;
/** The lowest total of Linux and macOS, less room for the environment. */
const POSIX_BYTES = 224 * 1024;

/** Never less than what quoting makes of an argument, with the space after it. */
function windowsLength(argument: string): number {
  const escapes = /[\s"]|^$/.test(argument) ? 2 + (argument.match(/\\*"|\\+$/g)?.join('').length ?? 0) : 0;
  return argument.length + escapes + 1;
}

export function fitsCommandLine(command: string[], system: string): boolean {
  const sum = (lengths: number[]): number => lengths.reduce((total, length) => total + length, 0);
  if (system === 'windows') return sum(command.map(windowsLength)) <= WINDOWS_CHARACTERS;
  const lengths = command.map((argument) => Buffer.byteLength(argument) + 1);
  return sum(lengths) <= POSIX_BYTES && (system !== 'linux' || Math.max(...lengths) <= LINUX_ARGUMENT_BYTES);
}
