import { Failed, type Failure } from '../../shared/failure';
import type { Account, SavedSignIn, Secret } from '../storage/records';

/**
 * How a call ends. It is accepted when it returns, and refused when it throws `Refused`: the server understood
 * and said no. Any other throw is unknown, and an unknown outcome never touches a token.
 */
export class Refused extends Failed {
  constructor(failure: Failure) {
    super(failure.code, failure);
  }
}

/** An unknown outcome that asking again will not change, such as a ban. It is not retried unasked. */
export class Blocked extends Failed {
  constructor(failure: Failure) {
    super(failure.code, failure);
  }
}

/** A token that is bound to one profile. */
export interface Grant {
  profile: { id: string; name: string };
  secret: Secret;
  preferredLanguage?: string;
}

export type NewSignIn = Grant & Pick<Account, 'provider' | 'root' | 'layout' | 'loginName'>;

/** A slow refresh is waited for far longer than other calls: its reply holds the only working token. */
export const REFRESH_TIMEOUT_MS = 120_000;

/** All that the account rules need from a kind of account. */
export interface Provider {
  /** `serverTime` is the server's own clock, where its answer tells it. */
  validate(signIn: SavedSignIn): Promise<{ serverTime?: number }>;
  /** `keep` saves a secret half-way, for a provider whose later steps can fail after a token has rotated. */
  refresh(signIn: SavedSignIn, keep: (secret: Secret) => Promise<void>): Promise<Grant>;
  /** Resolves to whether the token was then found to be dead. Absent where there is no way to revoke one. */
  revoke?(signIn: SavedSignIn, occasion: Occasion): Promise<boolean>;
}

/** On some servers, revoking one token ends other sign-ins too. That is only right when the player has just asked. */
export interface Occasion {
  isAsked: boolean;
  /** The same character has been signed in here since. */
  isReplaced: boolean;
}

/** Whether a call is accepted. An unknown outcome is still thrown. */
export function isAccepted(call: Promise<unknown>): Promise<boolean> {
  return call.then(
    () => true,
    (error: unknown) => {
      if (error instanceof Refused) return false;
      throw error;
    },
  );
}
