import fs from 'node:fs';
import { folderOfGame } from '../../core/community/games';
import { explainDiskError } from '../../core/disk/disk';
import { findInstances } from '../../core/minecraft/instances';
import type { InputOf } from '../../shared/commands';
import { Failed } from '../../shared/failure';
import type { Brought, ThingSource } from '../../shared/view';
import { bringOptions, personalOptionsIn } from '../bring/options';
import { copyItems, itemsIn } from '../bring/things';
import { lastRunOf } from './last-run';
import type { Workplace } from './workplace';

/** "Bring my things". It gives way to Play. */
export class BringCommands {
  constructor(private readonly place: Workplace) {}

  sources(): ThingSource[] {
    const { playersComputer } = this.place.context;
    return (playersComputer ? findInstances(playersComputer) : [])
      .map(({ name, launcher, gameFolder: id }) => ({
        id,
        name,
        launcher,
        counts: {
          settings: personalOptionsIn(id).length,
          worlds: itemsIn(id, 'worlds').length,
          waypoints: itemsIn(id, 'waypoints').length,
          resourcePacks: itemsIn(id, 'resourcePacks').length,
        },
      }))
      .filter(({ counts }) => Object.values(counts).some(Boolean));
  }

  get isWorthOffering(): boolean {
    const { gameFolder, preferences } = this.place.context;
    return preferences.games.every((game) => !lastRunOf(gameFolder.path, game)) && this.sources().length > 0;
  }

  async bring({ id: source, things }: InputOf<'bringThings'>, outer: AbortSignal): Promise<Brought> {
    const { gameFolder, preferences, state, running } = this.place.context;
    if (!this.sources().some(({ id }) => id === source)) throw new Failed('notOffered');
    if (state.isAtWork || !(await running.makeWay())) throw new Failed('gameInUse');
    const work = async (signal: AbortSignal): Promise<Brought> => {
      const folder = folderOfGame(await gameFolder.open(), preferences.game);
      fs.mkdirSync(folder, { recursive: true });
      if (things.includes('settings')) await bringOptions(source, folder);
      return copyItems(
        things.flatMap((thing) => (thing === 'settings' ? [] : itemsIn(source, thing))),
        source,
        folder,
        signal,
      );
    };
    const brought = await this.place.lock
      .hold('dialog', work, outer)
      .catch((error: unknown) => Promise.reject(explainDiskError(error) as Error));
    preferences.change({ hasSeenOffer: true });
    return brought;
  }
}
