import fs from 'node:fs';
import path from 'node:path';
import * as prompts from '@clack/prompts';
import { communityFileIn, parseCommunity } from '../../core/community/read';
import { publicKeyOf } from '../../core/feed/signatures';
import { describeProblem } from '../../shared/problem-text';
import { t } from '../community-file';
import { readKey, writeNewKey } from '../feed/key-file';
import { communityJsonSchema } from '../json-schema';

export type InitOptions = Partial<Record<'id' | 'name' | 'auth' | 'server' | 'game' | 'updates', string>>;

const SCHEMA_FILE = 'community.schema.json';

const QUESTIONS: [keyof InitOptions, string][] = [
  ['name', "What is your community's name?"],
  ['id', "Which id should it have? Players' accounts are kept under it, so it never changes."],
  ['auth', 'Where do players sign in? Such as skin.example.org; leave empty to let them choose.'],
  ['server', 'Which game server should Play join? Leave empty for none.'],
  ['game', 'Which Minecraft version? Leave empty to let players choose.'],
  ['updates', 'Where will you upload changes? Such as oak.example/launcher; leave empty to decide later.'],
];
const KEY_FOLDER = 'keys';
const KEY_FILES = ['publish.key', 'spare.key'];
const ANY_KEY = `ed25519:${'A'.repeat(43)}=`;

const idFrom = (name = ''): string | undefined =>
  name
    .normalize('NFKD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-')
    .slice(0, 40)
    .replace(/-$/, '');

function fileText({ id, name, auth, server, game, updates }: InitOptions, keys = [ANY_KEY]): string {
  const community = {
    $schema: `./${SCHEMA_FILE}`,
    id,
    name,
    authServers: auth ? [{ url: auth }] : [],
    updates: updates ? { url: updates, keys } : undefined,
    game: server || game ? { version: game || undefined, server: server || undefined } : undefined,
  };
  return `${JSON.stringify(community, null, 2)}\n`;
}

/** The app's own reader decides what is right. */
function faultIn(key: keyof InitOptions, value: string, label: string): string | undefined {
  const [problem] = parseCommunity(Buffer.from(fileText({ id: 'a', name: 'a', [key]: value })), '.').errors;
  return problem && describeProblem(t, { ...problem, line: undefined, key: label });
}

async function ask(given: InitOptions): Promise<InitOptions> {
  const answers = { ...given };
  prompts.intro('A new community');
  for (const [key, message] of QUESTIONS.filter(([name]) => given[name] === undefined)) {
    const initialValue = key === 'id' ? idFrom(answers.name) : undefined;
    const answer = await prompts.text({
      message,
      initialValue,
      // The library would show an empty answer as "undefined".
      defaultValue: ' ',
      validate: (value = '') => faultIn(key, value, key),
    });
    if (prompts.isCancel(answer)) throw new Error('Cancelled. Nothing was written.');
    answers[key] = answer.trim();
  }
  return answers;
}

/** Keys that are already there are used, never replaced. */
function makeKeys(folder: string): string[] {
  const keys = KEY_FILES.map((name) => path.join(folder, name)).map((file) =>
    fs.existsSync(file) ? publicKeyOf(readKey(file)) : writeNewKey(file),
  );
  if (!fs.existsSync(path.join(folder, '.gitignore'))) fs.writeFileSync(path.join(folder, '.gitignore'), '*\n');
  return keys;
}

export async function init(folder: string, options: InitOptions): Promise<void> {
  const existing = communityFileIn(folder);
  if (existing) throw new Error(`${existing} already exists, and is left as it is.`);
  for (const [key] of QUESTIONS) {
    const fault = options[key] !== undefined && faultIn(key, options[key], `--${key}`);
    if (fault) throw new Error(fault);
  }

  const isComplete = options.id && options.name;
  const given = process.stdin.isTTY && process.stdout.isTTY && !isComplete ? await ask(options) : options;
  const answers = { ...given, id: given.id ?? idFrom(given.name), name: given.name ?? given.id };
  if (!answers.id) throw new Error('Give --id and --name, or run this in a terminal to be asked.');

  const [file, schema] = [path.join(folder, 'community.json'), path.join(folder, SCHEMA_FILE)];
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, fileText(answers, answers.updates ? makeKeys(path.join(folder, KEY_FOLDER)) : []), {
    flag: 'wx',
  });
  if (!fs.existsSync(schema)) fs.writeFileSync(schema, `${JSON.stringify(communityJsonSchema(), null, 2)}\n`);
  console.log(`Wrote ${file}. Add an "icon" and an "accent" to make it yours. Then, in that folder:

  npx ashgate preview   shows what players will see
  npx ashgate dist      builds the installers`);
  if (answers.updates)
    console.log(`  npx ashgate publish --key=${KEY_FOLDER}/publish.key --out=site   writes the folder to upload

Move ${KEY_FOLDER}/spare.key to a safe place off this computer: it replaces the other if that is lost.`);
}
