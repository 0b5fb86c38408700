import { plain } from './community-file';

export function row(label: string, value: string | undefined | false): void {
  if (value) console.log(`  ${label.padEnd(18)}${plain(value)}`);
}

export const megabytes = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const warn = (text: string): void => console.error(`Warning: ${plain(text)}`);
