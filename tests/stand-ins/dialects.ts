// Where real servers differ from the specification, as read in their source code.
import { json } from './http';

export const forbidden = (errorMessage, status = 403) =>
  json(status, { error: 'ForbiddenOperationException', errorMessage });
export const illegal = (errorMessage) => json(400, { error: 'IllegalArgumentException', errorMessage });

export const DAY = 24 * 3600_000;

const BAD_PASSWORD = 'Invalid credentials. Invalid username or password.';

const spec = {
  path: '/api/yggdrasil',
  implementation: 'stand-in',
  tokenLength: 32,
  done: { status: 204 },
  badPassword: forbidden(BAD_PASSWORD),
  badToken: forbidden('Invalid token.'),
  notJoined: { status: 204 },
  noProfiles: [],
  uploads: 'announced',
  nonEmailLogin: true,
  severalProfiles: true,
  playerNameBinds: true,
  refreshKillsOld: true,
  invalidateRevokes: 'token',
  signOutRevokes: true,
  signOutChecksPassword: true,
};

const blessingSkin = {
  ...spec,
  implementation: 'Yggdrasil API for Blessing Skin',
  tokenLength: 340,
  // The token says three days, but nothing reads that: it works until the site forgets it.
  statedLifetimeMs: 3 * DAY,
  refreshableMs: 7 * DAY,
  // A refreshed token is made out to the e-mail in lower case, and checked against the e-mail as it is.
  refreshLowersEmail: true,
  playerNameBinds: false,
  signOutNeedsEmail: true,
  // It looks the token's user up by e-mail, and does not expect to find none.
  failsOnOrphans: true,
  needsFinalCrlf: true,
  knowsPicturesByContent: true,
  unknownUser: forbidden('用户不存在'),
  badPassword: forbidden('输入的邮箱与密码不匹配'),
  badToken: forbidden('无效的 AccessToken，请重新登录'),
};

/** What version 6.2.0 does with a password's token, once it has expired. */
export const EXPIRY_FAULT = { failsToRefreshExpired: true };

export const DIALECTS = {
  spec,
  flat: { ...spec, path: '', flat: true },
  blessingSkin,
  blessingSkinConnect: {
    ...blessingSkin,
    tokenLength: 1130,
    validMs: 3 * DAY,
    refreshLowersEmail: false,
    failsOnOrphans: false,
    playerNameBinds: true,
    signOutNeedsEmail: false,
    unknownUser: undefined,
    badPassword: forbidden('Invalid credential information.'),
    badToken: forbidden('Invalid AccessToken. Please re-login.'),
    noProfileRefusal: forbidden('You have no available players. Please create one in Player Manage.'),
    signOutChecksPassword: false,
  },
  drasl: {
    ...spec,
    path: '/authlib-injector',
    implementation: 'Drasl',
    tokenLength: 890,
    badToken: forbidden('Invalid token'),
    badValidate: { status: 403 },
    notJoined: { status: 403 },
    noProfiles: null,
    uploads: 'unannounced',
    wideModel: 'classic',
    ignoresRebinding: true,
    clientTokenReuseRevokes: true,
    invalidateRevokes: 'profile',
  },
  ely: {
    ...spec,
    path: '/api/authlib-injector',
    implementation: 'Account Ely.by adapter for the authlib-injector library',
    tokenLength: 430,
    statedLifetimeMs: 2 * DAY,
    validMs: 2 * DAY,
    relativeLocation: true,
    done: { status: 200 },
    badPassword: forbidden(BAD_PASSWORD, 401),
    badToken: forbidden('Invalid token.', 401),
    notJoined: forbidden('Invalid token.', 401),
    uploads: 'none',
    nonEmailLogin: undefined,
    severalProfiles: false,
    ignoresRebinding: true,
    refreshKillsOld: false,
    invalidateRevokes: 'nothing',
    signOutRevokes: false,
    signOutChecksPassword: false,
  },
};
