// The player's say in a pack: what the Mods dialog lists, and their choices.
import path from 'node:path';
import { hasChanges } from '../../core/packs/changes';
import { choicesFor, isChosen, type ModChoices } from '../../core/packs/options';
import type { Pack } from '../../core/packs/pack';
import { isMod } from '../../core/packs/paths';
import type { PackRecord } from '../../core/packs/record';
import type { InputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import type { ModList } from '../../shared/view';
import type { PlayerPreferences } from '../preferences/player-preferences';
import { withOnceRequired } from './carry-choices';

const byName = (a: string, b: string): number => a.localeCompare(b, 'en', { sensitivity: 'base', numeric: true });

export function listMods(
  { name, edition, files }: Pack,
  record: PackRecord | undefined,
  own: ModChoices = {},
): ModList {
  const choices = withOnceRequired(own, record);
  return {
    title: [name, edition].filter(Boolean).join(' '),
    optional: files
      .flatMap((file) =>
        file.option
          ? {
              id: file.path,
              name: file.option.name,
              description: file.option.description,
              isOn: isChosen(file, choices),
            }
          : [],
      )
      .sort((a, b) => byName(a.name, b.name)),
    required: files
      .filter((file) => !file.option && isMod(file.path))
      .map((file) => path.posix.basename(file.path))
      .sort(byName),
    lastChanges: record?.changes && hasChanges(record.changes) ? record.changes : undefined,
  };
}

/** Takes effect at the next Play. */
export function chooseMod(
  preferences: PlayerPreferences,
  pack: Pack | undefined,
  { id, isOn }: InputOf<'chooseMod'>,
): void {
  if (!pack) throw new Failed('notOffered');
  const { game } = preferences;
  preferences.note(game, { mods: choicesFor(pack, preferences.notesOn(game).mods ?? {}, { [id]: isOn }) });
}
