import type { Failure } from '../../shared/failure';
import type { GameState } from '../../shared/view';
import { bridge } from './bridge';
import { useAction } from './use-action';

export interface Play {
  /** Nothing else is at work on the game. */
  isFree: boolean;
  /** What went wrong that the game's own state does not tell. */
  failure: Failure | undefined;
  start: (join: boolean) => void;
  cure: (kind: string) => void;
  repair: (resetsEdits: boolean) => void;
  choose: (gameId: string) => void;
}

export function usePlay(game: GameState): Play {
  const action = useAction();
  const start = (join: boolean): void => action.run(bridge.play({ join }));
  return {
    start,
    isFree: !action.busy && ['idle', 'failed', 'crashed'].includes(game.state),
    failure: game.state === 'failed' || action.failure?.code === 'characterGone' ? undefined : action.failure,
    cure: (kind) => action.run(bridge.applyCure({ kind })),
    repair: (resetsEdits) => action.run(bridge.repair({ resetsEdits })),
    choose(gameId) {
      action.setFailure(undefined);
      void bridge.setPreferences({ gameId });
    },
  };
}
