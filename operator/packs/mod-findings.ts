// The mod checks, in an operator's words.
import { JAVA_RUNTIMES } from '../../core/community/schema';
import { checkMods, type Jar, neededAmong } from '../../core/mods/check-mods';
import type { Platform } from '../../core/mods/platform';
import { isLoadedMod } from '../../core/packs/paths';
import { describeFinding } from '../../shared/problem-text';
import type { ModFinding } from '../../shared/view';
import { t } from '../community-file';
import { type Finding, refusal, warning } from '../findings';
import type { Inspected } from './inspect';

function cureOf({ kind, other, needs = '' }: ModFinding): string {
  const least = Number(/^(?:>=|[[=~^])?\s*(\d+)/.exec(needs)?.[1]);
  const java = Object.keys(JAVA_RUNTIMES).find((version) => Number(version) >= least);
  const cures: Record<ModFinding['kind'], string> = {
    missing: `Add ${other} to the pack, and not as an optional mod.`,
    wrongVersion: `Use a version of ${other} in that range, or another version of this mod.`,
    otherGame: 'Use its build for this Minecraft version.',
    otherLoader: 'Use its build for this loader, or remove it.',
    breaks: 'Remove or update one of the two.',
    duplicate: 'Remove the older copy.',
    java: java ? `Add "java": ${java} beside "pack".` : 'Use another version of this mod.',
    notAJar: 'Download it again.',
  };
  return cures[kind];
}

/** With every optional mod off, and with each one on, together with what it brings along. */
export function modFindings(
  { files, overrides }: Pick<Inspected, 'files' | 'overrides'>,
  platform: Platform,
): Finding[] {
  const jars = files.filter(({ path }) => isLoadedMod(path));
  const [optional, required] = [jars.filter(({ option }) => option), jars.filter(({ option }) => !option)];
  const found = new Map<string, Finding>();
  const note = (on: Jar[], when: string): void => {
    for (const finding of checkMods(on, platform, overrides)) {
      const key = JSON.stringify(finding);
      const text = `${when}${describeFinding(t, finding)} (${[finding.path, finding.otherPath].filter(Boolean).join(', ')}) ${cureOf(finding)}`;
      if (!found.has(key)) found.set(key, finding.isCertain ? refusal(text, finding.id) : warning(text));
    }
  };
  note(required, platform.side === 'server' ? 'On the server, ' : '');
  for (const jar of optional) {
    const on = [...required, jar];
    note([...on, ...neededAmong(optional, on, platform)], `With the optional ${jar.path} on, `);
  }
  return [...found.values()];
}
