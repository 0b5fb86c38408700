import fs from 'node:fs';
import * as prompts from '@clack/prompts';
import { findInstances } from '../../core/minecraft/instances';

export type Answers = Partial<
  Record<'id' | 'name' | 'auth' | 'microsoft' | 'server' | 'pack' | 'game' | 'updates' | 'upload' | 'icon', string>
>;

const NEEDS = {
  site: 'Players sign in on a site of yours, such as Drasl or Blessing Skin, and your game server runs authlib-injector. If you have none yet, leave its address empty and follow docs/own-sign-in.md.',
  microsoft:
    'You need an app registration at Microsoft that Mojang has approved, which can take weeks. If you have none yet, leave its id empty and follow docs/own-sign-in.md.',
};

export const idFrom = (name = ''): string | undefined =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 40)
    .replace(/-$/, '');

/** As Explorer's "Copy as path" and a drop on a terminal give it. */
export const unquoted = (typed: string): string => typed.trim().replace(/^(["'])(.*)\1$/, '$2');

function answered<T>(answer: T | symbol): T {
  if (prompts.isCancel(answer)) throw new Error('Cancelled. Nothing was written.');
  return answer;
}

/** Asks for all that was not given. */
export async function ask(
  given: Answers,
  faultIn: (key: keyof Answers, value: string) => string | undefined,
): Promise<Answers> {
  const answers = { ...given };
  const text = async (key: keyof Answers, message: string, initialValue?: string): Promise<void> => {
    // The library would show an empty answer as "undefined".
    answers[key] ??= unquoted(
      answered(
        await prompts.text({
          message,
          initialValue,
          defaultValue: ' ',
          validate: (value = '') => faultIn(key, unquoted(value)),
        }),
      ),
    );
  };
  prompts.intro('A new community');
  await text('name', "What is your community's name?");
  await text(
    'id',
    "Which id should it have? Players' accounts are kept under it, so it never changes.",
    idFrom(answers.name),
  );

  if (given.auth === undefined && given.microsoft === undefined) {
    const options = [
      { value: 'site', label: "Accounts on the community's own site" },
      { value: 'microsoft', label: 'Microsoft accounts' },
      {
        value: 'both',
        label: 'Both',
        hint: 'a game server takes only one kind, unless a plugin or the site bridges them',
      },
    ];
    const kind = answered(await prompts.select({ message: 'Which accounts do players use?', options }));
    if (kind !== 'microsoft') prompts.log.info(NEEDS.site);
    if (kind !== 'microsoft') await text('auth', 'Where do players sign in? Such as skin.example.org.');
    if (kind !== 'site') prompts.log.info(NEEDS.microsoft);
    if (kind !== 'site') await text('microsoft', 'What is its "Application (client) ID"?');
  }
  await text('server', 'Which game server should Play join? Leave empty for none.');

  const instances =
    given.pack === undefined ? findInstances().filter(({ gameFolder }) => fs.existsSync(`${gameFolder}/mods`)) : [];
  if (instances.length > 0) {
    const options = [
      ...instances.map(({ name, launcher, folder }) => ({ value: folder, label: name, hint: launcher })),
      { value: '', label: 'Somewhere else, or no mods' },
    ];
    answers.pack = answered(await prompts.select({ message: 'Where are your mods?', options })) || undefined;
  }
  await text(
    'pack',
    "Where are your mods? Give the folder that you play in, or a pack's file. Leave empty for no mods.",
  );
  if (!answers.pack) await text('game', 'Which Minecraft version? Leave empty to let players choose.');
  await text(
    'updates',
    'At which web address will players find the launcher? Such as oak.example/launcher; leave empty to decide later.',
  );
  if (answers.updates)
    await text(
      'upload',
      'Where is that uploaded to? Such as sftp://me@oak.example/www/launcher, ftps://… or s3://…; leave empty to upload by hand.',
    );
  await text('icon', 'Which PNG is your icon? Leave empty, and one is made for you.');
  return answers;
}
