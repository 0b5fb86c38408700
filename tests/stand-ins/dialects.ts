// Where real servers differ from the specification, as read in their source code.
import { json } from './http';

export const forbidden = (errorMessage, status = 403) =>
  json(status, { error: 'ForbiddenOperationException', errorMessage });
export const illegal = (errorMessage) => json(400, { error: 'IllegalArgumentException', errorMessage });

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
  refreshKillsOld: true,
  invalidateRevokes: 'token',
  signOutRevokes: true,
  signOutChecksPassword: true,
};

const blessingSkin = {
  ...spec,
  implementation: 'Yggdrasil API for Blessing Skin',
  tokenLength: 340,
  badPassword: forbidden('输入的邮箱与密码不匹配'),
  badToken: forbidden('无效的 AccessToken，请重新登录'),
};

export const DIALECTS = {
  spec,
  flat: { ...spec, path: '', flat: true },
  blessingSkin,
  blessingSkinConnect: {
    ...blessingSkin,
    tokenLength: 1130,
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
