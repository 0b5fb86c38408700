import { applyCandidate, clearUpAfter } from '../../electron/play/apply-candidate';
import { firstThatWorks } from '../../electron/play/candidates';

/** The part of Play that makes a folder ready. */
export async function prepare(installer, order) {
  const candidate = await firstThatWorks(installer, { choices: {}, ...order });
  const report = await applyCandidate(candidate, order, installer);
  await clearUpAfter(candidate, installer);
  return { ...candidate, ...report };
}
