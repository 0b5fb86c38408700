import type { Translate } from './translate';
import type { FileProblem, ModFinding } from './view';

export function describeProblem(t: Translate, { code, line, key, subject }: FileProblem): string {
  const message = t(`problem.${code}`, { key, subject });
  return line === undefined ? message : t('problem.atLine', { line, message });
}

export const describeFinding = (t: Translate, { kind, name, other, needs, found }: ModFinding): string =>
  t(`finding.${kind}`, { name, other, needs, found }).replace(/ +(?=[ ,，、])/g, '');
