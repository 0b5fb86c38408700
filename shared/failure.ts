/** Every expected failure. The page translates a code as `error.<code>`. */
export type FailureCode =
  // Reaching a server
  | 'unreachable'
  | 'hostNotFound'
  | 'timeout'
  | 'certificate'
  | 'noHttps'
  | 'proxy'
  | 'proxyLogin'
  | 'badProxy'
  | 'socksLogin'
  | 'tooManyRedirects'
  | 'unsafeRedirect'
  | 'replyTooLarge'
  | 'unreadableReply'
  | 'serverError'
  | 'serverBusy'
  // Yggdrasil
  | 'wrongPassword'
  | 'useEmail'
  | 'tooManyAttempts'
  | 'invalidToken'
  | 'tokenHasProfile'
  | 'credentialsMissing'
  | 'invalidSalt'
  | 'methodNotAllowed'
  | 'notFound'
  | 'unsupportedMediaType'
  | 'serverRefused'
  | 'signInRefused'
  | 'newTokenRefused'
  | 'characterGone'
  | 'noProfile'
  | 'twoFactorNeeded'
  | 'wrongPasswordOrCode'
  | 'passwordSignInOff'
  | 'wrongProfile'
  | 'signInNeeded'
  | 'signOutNeedsEmail'
  // Choosing a server
  | 'badAddress'
  | 'notSignInServer'
  | 'mojangClosed'
  | 'serverMoved'
  | 'serverInUse'
  // Browser sign-in
  | 'signInDenied'
  | 'browserRefused'
  | 'codeExpired'
  | 'clientRejected'
  | 'badIdToken'
  | 'xboxBanned'
  | 'xboxParentalControls'
  | 'xboxNoProfile'
  | 'xboxTerms'
  | 'xboxCountry'
  | 'xboxAgeProof'
  | 'xboxTimeLimit'
  | 'xboxChild'
  | 'xboxAccountAction'
  | 'xboxGamertag'
  | 'xboxOutage'
  | 'xboxRefused'
  | 'appNotApproved'
  | 'accountSuspended'
  | 'minecraftRefused'
  | 'gameNotOwned'
  | 'noPlayerName'
  // Skins
  | 'notPng'
  | 'imageTooLarge'
  | 'badSkinSize'
  | 'badCapeSize'
  | 'uploadUnsupported'
  | 'uploadTooLarge'
  | 'uploadForbidden'
  | 'armsKept'
  | 'skinHostUnlisted'
  // Play
  | 'diskFull'
  | 'diskError'
  | 'badDownload'
  | 'downloadMissing'
  | 'unsafePath'
  | 'unknownVersion'
  | 'unknownLoader'
  | 'badGameFile'
  | 'badArchive'
  | 'archiveTooLarge'
  | 'noRoomForBackup'
  | 'backupFailed'
  | 'noJava'
  | 'badJava'
  | 'javaTooOld'
  | 'javaFailed'
  | 'noAgent'
  | 'flatLayout'
  | 'notEnoughSpace'
  | 'unsupportedComputer'
  | 'javaWrongProcessor'
  | 'needsRosetta'
  | 'commandTooLong'
  | 'gameFolderMissing'
  | 'moveIntoItself'
  | 'folderTaken'
  | 'unspellableFolder'
  | 'unspellableJava'
  | 'unspellableName'
  // Loaders and packs
  | 'badInstaller'
  | 'processorFailed'
  | 'packMissing'
  | 'notAPack'
  | 'packCurseForge'
  | 'packUnreadable'
  | 'packUnsafePath'
  | 'packPathTooLong'
  | 'packTwoIndexes'
  | 'packIsServer'
  | 'packLineEndings'
  | 'packLink'
  | 'packClash'
  | 'packTooLarge'
  | 'packLoader'
  | 'packNoAddress'
  | 'packUnhashed'
  | 'packFileMissing'
  | 'packFileChanged'
  | 'packWebPage'
  | 'packNeedsVersion'
  | 'updateSkipped'
  // The launcher's own update
  | 'updateDamaged'
  | 'updateMustWait'
  // The connection test
  | 'joinNotSeen'
  | 'badSignature'
  | 'gameRunning'
  | 'gamePreparing'
  | 'gameServerDown'
  | 'gameServerDropped'
  | 'gameServerRefused'
  | 'notWhitelisted'
  | 'bannedFromServer'
  | 'otherSignInServer'
  | 'gameServerCannotVerify'
  | 'gameServerNeedsMods'
  | 'gameServerNeedsGame'
  | 'gameServerOpen'
  // The player's own things
  | 'ownModFault'
  | 'ownModsForbidden'
  | 'notAnAddition'
  | 'additionTooLarge'
  | 'additionExists'
  | 'gameInUse'
  | 'proxyPasswordAgain'
  // Anywhere
  | 'keychainUnavailable'
  | 'newerData'
  | 'notOffered'
  | 'inputTooLong'
  | 'busy'
  | 'cancelled'
  | 'unexpected';

export interface Failure {
  code: FailureCode;
  host?: string;
  status?: number;
  /** A file, version, size or number that the message names. */
  subject?: string;
  /** The server's or the system's own words. Always shown as plain text. */
  detail?: string;
  /** What may help in this case. Translated as `advice.<code>`. */
  advice?: 'minecraftToken' | 'plainHttp' | 'packwizRefresh';
  /** A page where the player can put it right. */
  link?: string;
  retryAfterMs?: number;
}

export type Result<T = void> = { ok: true; value: T } | { ok: false; failure: Failure };

/** Carries a failure up through the main process. IPC turns it back into a `Result`. */
export class Failed extends Error {
  readonly failure: Failure;

  constructor(code: FailureCode, facts: Omit<Failure, 'code'> = {}) {
    super([code, facts.host, facts.status, facts.subject].filter(Boolean).join(' '));
    this.failure = { ...facts, code };
  }

  static from(failure: Failure): Failed {
    return new Failed(failure.code, failure);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Failed) return error.failure;
  return { code: error instanceof Error && error.name === 'AbortError' ? 'cancelled' : 'unexpected' };
}
