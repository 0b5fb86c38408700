import { Failed, failureOf } from '../../../../shared/failure';
import { LOADER_NAMES, type LoaderId } from '../../../../shared/loaders';
import type { Installation } from '../../steps';
import type { PlanContext } from '../context';
import type { VersionFile } from '../../../../core/minecraft/manifests';

export interface LoaderRequest {
  /** The loader's own version. */
  version: string;
  game: { id: string; file: VersionFile; jar: string };
  /** The game's Java, which is there by the time a step runs. */
  java: string;
}

/** What a loader adds to the game's own plan. */
export interface LoaderPlan extends Partial<Installation> {
  /** A version file that is laid over the game's. Its libraries are downloaded like the game's own, unless `files` or `made` has them. */
  profile: VersionFile;
  /** The files that its steps make. */
  made?: string[];
}

export type Loader = (request: LoaderRequest, context: PlanContext) => Promise<LoaderPlan>;

export const unknownLoader = (loader: LoaderId, { version, game }: LoaderRequest): Failed =>
  new Failed('unknownLoader', { subject: `${LOADER_NAMES[loader]} ${version} / ${game.id}` });

/** Turns a host's "not found" into the operator's mistake that it is. */
export function explainUnknown(loader: LoaderId, request: LoaderRequest): (error: unknown) => never {
  return (error) => {
    const isUnknown = [400, 404].includes(failureOf(error).status ?? 0);
    throw isUnknown ? unknownLoader(loader, request) : error;
  };
}
