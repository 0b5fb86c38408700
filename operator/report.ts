import { plain } from './community-file';

export function row(label: string, value: string | undefined | false): void {
  if (value) console.log(`  ${label.padEnd(18)}${plain(value)}`);
}

export const megabytes = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const warn = (text: string): void => console.error(`Warning: ${plain(text)}`);

const STEPS_IN_A_LOG = 5;

/** One line that a terminal rewrites. A log gets a few lines instead. */
export class Progress {
  private shownStep = -1;

  constructor(title: string) {
    console.log(`${title}…`);
  }

  show(doneBytes: number, totalBytes?: number): void {
    const { isTTY } = process.stdout;
    const step = Math.floor((doneBytes / (totalBytes ?? 1e8)) * (isTTY ? 100 : STEPS_IN_A_LOG));
    if (step === this.shownStep) return;
    this.shownStep = step;
    const text = totalBytes
      ? `  ${Math.floor((100 * doneBytes) / totalBytes)}% of ${megabytes(totalBytes)}`
      : `  ${megabytes(doneBytes)}`;
    process.stdout.write(isTTY ? `\r${text}` : `${text}\n`);
  }

  end(): void {
    if (process.stdout.isTTY && this.shownStep >= 0) console.log();
  }
}

export function showCountdown(filesLeft: number): void {
  if (process.stdout.isTTY)
    process.stdout.write(filesLeft > 0 ? `  ${counted(filesLeft, 'file')} to go…  \r` : '\x1b[K');
}
