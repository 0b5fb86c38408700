import type { Translate } from './translate';
import type { FileProblem } from './view';

export function describeProblem(t: Translate, { code, line, key, subject }: FileProblem): string {
  const message = t(`problem.${code}`, { key, subject });
  return line === undefined ? message : t('problem.atLine', { line, message });
}
