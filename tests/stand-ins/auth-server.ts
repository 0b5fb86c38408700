import { createHash, randomBytes } from 'node:crypto';
import { forbidden, illegal } from './dialects';
import { html, json } from './http';

const digest = (text) => createHash('sha256').update(String(text)).digest('hex');
const brief = (profile) => profile && { id: profile.id, name: profile.name };

/** The five authentication calls. Tokens are kept by their hash, so that the demo can save them to a file. */
export class AuthServer {
  tokens = new Map();
  issued = [];
  now = () => Date.now();

  constructor(
    public dialect,
    public users,
  ) {}

  issue(login, profileId, clientToken?, accessToken = this.mint()) {
    this.tokens.set(digest(accessToken), { login, profileId, clientToken, state: 'valid', issuedAt: this.now() });
    this.issued.push(accessToken);
    return accessToken;
  }

  /** `valid`, `stale` (good only for a refresh) or `dead`. */
  stateOf(accessToken) {
    const token = this.tokens.get(digest(accessToken));
    const { validMs = Infinity, refreshableMs = Infinity } = this.dialect;
    const age = this.now() - token?.issuedAt;
    if (!token || token.state === 'dead' || age >= refreshableMs) return 'dead';
    return age >= validMs ? 'stale' : token.state;
  }

  /** States only move downwards. */
  degrade(state, matches = (token) => Boolean(token)) {
    for (const token of this.tokens.values()) if (token.state !== 'dead' && matches(token)) token.state = state;
  }

  ownerOf(accessToken) {
    return this.tokens.get(digest(accessToken))?.profileId;
  }

  profileById(id) {
    return this.users.flatMap((user) => user.profiles).find((profile) => profile.id === id);
  }

  profileOfToken(accessToken) {
    return this.stateOf(accessToken) === 'valid' ? this.profileById(this.ownerOf(accessToken)) : undefined;
  }

  authenticate({ username, password, clientToken = randomBytes(16).toString('hex'), agent, requestUser }) {
    if (!username || !password) return illegal('credentials is null');
    const user = this.userNamed(username);
    if (user?.code && password === user.password) return forbidden('Account protected with two factor auth.', 401);
    if (!user && this.dialect.unknownUser) return this.dialect.unknownUser;
    if (!user || password !== (user.code ? `${user.password}:${user.code}` : user.password))
      return this.dialect.badPassword;
    if (user.refusal) return forbidden(user.refusal);
    if (user.profiles.length === 0 && this.dialect.noProfileRefusal) return this.dialect.noProfileRefusal;
    if (this.dialect.clientTokenReuseRevokes)
      this.degrade('dead', (token) => token.login === user.login && token.clientToken === clientToken);

    const named = user.profiles.find(({ name }) => name === username && this.dialect.playerNameBinds);
    const profile = user.profiles.length === 1 ? user.profiles[0] : named;
    const availableProfiles = user.profiles.length > 0 ? user.profiles.map(brief) : this.dialect.noProfiles;
    return json(200, { ...this.grant(user, profile, clientToken, requestUser), ...(agent && { availableProfiles }) });
  }

  refresh({ accessToken, clientToken, selectedProfile, requestUser }) {
    const token = this.presented(accessToken, clientToken);
    if (!token || this.stateOf(accessToken) === 'dead') return this.dialect.badToken;
    if (selectedProfile && token.profileId && !this.dialect.ignoresRebinding)
      return illegal('Access token already has a profile assigned.');
    if (this.dialect.failsToRefreshExpired && this.stateOf(accessToken) === 'stale') return html(500);
    const user = this.userNamed(token.login);
    if (!user || user.refusal) return forbidden(user?.refusal ?? 'The user that the token binds is not found.');
    const profile = user.profiles.find(({ id }) => id === (token.profileId ?? selectedProfile?.id));
    if (selectedProfile && !profile) return forbidden('Access denied.');
    if (this.dialect.refreshKillsOld) token.state = 'dead';
    const grant = this.grant(user, profile, token.clientToken, requestUser);
    if (this.dialect.refreshLowersEmail && user.login !== user.login.toLowerCase())
      this.tokens.get(digest(grant.accessToken)).state = 'stale';
    return json(200, grant);
  }

  validate({ accessToken, clientToken }) {
    const isValid = this.presented(accessToken, clientToken) && this.stateOf(accessToken) === 'valid';
    const user = isValid && this.userNamed(this.presented(accessToken).login);
    if (isValid && !user && this.dialect.failsOnOrphans) return html(500);
    if (user?.refusal) return forbidden(user.refusal);
    const headers = { date: new Date(this.now()).toUTCString() };
    return isValid ? { ...this.dialect.done, headers } : (this.dialect.badValidate ?? this.dialect.badToken);
  }

  invalidate({ accessToken }) {
    const token = this.presented(accessToken);
    const { invalidateRevokes, badToken, done } = this.dialect;
    if (invalidateRevokes === 'token') this.degrade('dead', (other) => other === token);
    if (invalidateRevokes !== 'profile') return done;
    if (!token || token.state === 'dead') return badToken;
    this.degrade(
      'dead',
      (other) => other.login === token.login && (!token.profileId || other.profileId === token.profileId),
    );
    return done;
  }

  signout({ username, password }) {
    const user = this.userNamed(username);
    if (user?.password !== password)
      return this.dialect.signOutChecksPassword ? this.dialect.badPassword : this.dialect.done;
    if (this.dialect.signOutRevokes && (username === user.login || !this.dialect.signOutNeedsEmail))
      this.degrade('dead', (token) => token.login === user.login);
    return this.dialect.done;
  }

  private mint() {
    const { tokenLength, statedLifetimeMs } = this.dialect;
    const random = randomBytes(tokenLength / 2).toString('hex');
    if (!statedLifetimeMs) return random;
    const part = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
    const iat = this.now() / 1000;
    const head = `${part({ alg: 'HS256' })}.${part({ iat, exp: iat + statedLifetimeMs / 1000 })}.`;
    return head + random.slice(head.length);
  }

  private userNamed(username) {
    return this.users.find((user) => user.login === username || user.profiles.some(({ name }) => name === username));
  }

  private presented(accessToken, clientToken?) {
    const token = this.tokens.get(digest(accessToken));
    return !clientToken || token?.clientToken === clientToken ? token : undefined;
  }

  private grant(user, profile, clientToken, requestUser) {
    return {
      accessToken: this.issue(user.login, profile?.id, clientToken),
      clientToken,
      selectedProfile: brief(profile),
      user: requestUser ? { id: digest(user.login).slice(0, 32), properties: user.properties ?? [] } : undefined,
    };
  }
}
