import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { AccountService } from '../../electron/accounts/account-service';
import { Revocations } from '../../electron/accounts/revocations';
import { Session } from '../../electron/accounts/session';
import { Http } from '../../core/net/http';
import { habits, promptsFor, sequences, violationsOf } from './steps';

// Wine is several times slower, and these rules do not depend on the system.
const RUNS = process.platform === 'win32' ? 500 : 6000;
// Thousands of expected failures are thrown, and their stacks would be most of the running time.
Error.stackTraceLimit = 0;

const rulesHold = fc.asyncProperty(sequences, async (sequence) => {
  expect(await violationsOf(sequence)).toEqual([]);
});

afterEach(() => vi.restoreAllMocks());

test(`the account rules hold over ${RUNS} random sequences`, { timeout: 400_000 }, async () => {
  await fc.assert(rulesHold, { numRuns: RUNS });
});

// prettier-ignore
test.each([
  ['an account that only the keychain has comes back while another’s server is silent',
    [['signIn', 'ely', 0, true], ['failForGood', 'ely', 'validate', 'silence', false], ['disk', false], ['restart'], ['restart'], ['signIn', 'drasl', 0, true]]],
  ['a running game keeps a token that a sign-in for one run replaced, across a restart',
    [['signIn', 'drasl', 2, true], ['keychain', 'broken'], ['play'], ['signIn', 'drasl', 2, false], ['restart']]],
  ['an unsaved token is saved at closing while another account’s refresh hangs',
    [['signIn', 'ely', 0, true], ['failForGood', 'ely', 'refresh', 'silence', false], ['expire'], ['keychain', 'broken'], ['play'], ['signIn', 'drasl', 0, true], ['wait', 40_000], ['play']]],
  ['a sign-out that cannot be revoked is told of, also when it is finished by a later sign-in',
    [['signIn', 'microsoft', 0, true], ['keychain', 'broken'], ['killAfter', 1], ['signOut', 0], ['keychain', 'open'], ['signIn', 'drasl', 0, false]]],
])('%s', async (_, sequence) => expect(await violationsOf(sequence)).toEqual([]));

const isNeverAsked = fc.asyncProperty(habits, async (habit) => (await promptsFor(habit)).length === 0);

test('a player who returns often enough is never asked for the password', { timeout: 200_000 }, async () => {
  await fc.assert(isNeverAsked, { numRuns: RUNS / 10 });
});

test('the model notices when tokens are not renewed early', async () => {
  sabotage(Session, 'noteAge', () => undefined);
  const { counterexample } = await fc.check(isNeverAsked, { numRuns: 2000, endOnFailure: true });
  expect(await promptsFor(counterexample[0])).toContain('a regular player was asked for the password');
});

/** Replaces a method with one that is also handed the original. */
function sabotage(owner, method, replacement) {
  const original = owner.prototype[method];
  vi.spyOn(owner.prototype, method).mockImplementation(function (...input) {
    return replacement(this, (...changed) => original.apply(this, changed), ...input);
  });
}

test.each([
  [
    'a token that is still honoured was dropped',
    Session,
    'save',
    (session, save) => (session.refreshing ? Promise.resolve() : save()),
  ],
  [
    'a secret reached a file',
    AccountService,
    'adopt',
    (_, adopt, grant, remember) => adopt({ ...grant, loginName: grant.secret.accessToken }, remember),
  ],
  [
    'a secret reached the page',
    Session,
    'show',
    (session, show, connection) => show({ ...connection, ...session.signIn }),
  ],
  [
    'a secret reached another server',
    Http,
    'send',
    (_, send, request) => send({ ...request, url: request.url.replace(/drasl(?=.*validate)/, 'ely') }),
  ],
  [
    'an account had two refreshes in flight',
    Session,
    'check',
    (session, check) => ((session.work = undefined), check()),
  ],
  ['a running game lost its token', AccountService, 'isHeld', () => false],
  ['a token outlived a sign-out in silence', Revocations, 'load', async () => {}],
  ['a player met a dead end', Session, 'offline', () => ({ state: 'checking' })],
])('the model notices when %s', async (violation, owner, method, replacement) => {
  sabotage(owner, method, replacement);
  const staysUnseen = fc.asyncProperty(
    sequences,
    async (sequence) => !(await violationsOf(sequence)).includes(violation),
  );
  const { counterexample } = await fc.check(staysUnseen, { numRuns: 2000, endOnFailure: true });
  expect(await violationsOf(counterexample?.[0] ?? [])).toContain(violation);
});
