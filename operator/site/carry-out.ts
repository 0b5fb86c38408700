import { type Consent, mayGoOn } from '../ask';
import { type Finding, showFindings } from '../findings';
import { applyPlan } from './apply';
import { type Plan, showPlan } from './plan';
import { readBack } from './read-back';
import type { Site } from './site';

export const KEPT_RELEASES = 3;

/** Show, confirm, apply, read back. */
export async function carryOut(site: Site, plan: Plan, findings: Finding[], consent: Consent): Promise<void> {
  showPlan(plan, site);
  if (!showFindings([...findings, ...plan.findings, ...plan.hurts], site.allow))
    throw new Error('Nothing was changed.');
  if (!(await mayGoOn('Send this to every player?', consent))) return;
  // With nothing new, a run still finishes one that was cut off.
  const text = (plan.isUnchanged && site.history.uploaded) || plan.text;
  await applyPlan(site, plan, {
    writesFeed: !plan.isUnchanged,
    readBack: (uploaded) => readBack(site, plan, text, uploaded),
  });
  console.log(`\nDone, and read back. The link for players: ${site.url}/`);
}
