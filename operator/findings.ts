import { plain } from './community-file';

export interface Finding {
  text: string;
  /** It stops the command. */
  isError?: boolean;
  /** The name by which `--allow` overrules it. */
  allow?: string;
  /** It matters only where the file becomes public. */
  isSecret?: boolean;
}

const SHOWN_WARNINGS = 30;

export const warning = (text: string): Finding => ({ text });

/** The name is made safe to type in any shell. */
export const refusal = (text: string, allow?: string): Finding => ({
  text,
  isError: true,
  allow: allow?.replace(/[^\w./:-]+/g, '_'),
});

/** Prints them all, and returns whether the command may go on. */
export function showFindings(findings: Finding[], allowed: string[] = []): boolean {
  const unique = [...new Map(findings.map((finding) => [finding.text, finding])).values()];
  const isAllowed = ({ allow }: Finding): boolean =>
    allowed.some((name) => name.toLowerCase() === allow?.toLowerCase());
  const warnings = unique.filter(({ isError }) => !isError);
  for (const { text } of warnings.slice(0, SHOWN_WARNINGS)) console.log(`WARNING: ${plain(text)}`);
  if (warnings.length > SHOWN_WARNINGS) console.log(`and ${warnings.length - SHOWN_WARNINGS} more warnings`);
  const errors = unique.filter(({ isError }) => isError);
  for (const error of errors) {
    const way = error.allow && !isAllowed(error) ? ` If you are sure, add --allow=${error.allow}` : '';
    console.log(`${isAllowed(error) ? 'Allowed' : 'ERROR'}: ${plain(error.text)}${way}`);
  }
  return errors.every(isAllowed);
}
