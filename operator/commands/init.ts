import fs from 'node:fs';
import path from 'node:path';
import { locatePack } from '../../core/community/locations';
import { communityFileIn, parseCommunity } from '../../core/community/read';
import { publicKeyOf } from '../../core/feed/signatures';
import { describeProblem } from '../../shared/problem-text';
import { hasTerminal } from '../ask';
import { t } from '../community-file';
import { communityJsonSchema } from '../json-schema';
import { madeUpIcon, readIcon } from '../packaging/icons';
import { readKey, writeNewKey } from '../site/key-file';
import { faultOfTarget, isFolder } from '../site/upload';
import { messageOf } from '../system/processes';
import { type Answers, ask, idFrom } from './init-questions';

export type InitOptions = Answers;

const SCHEMA_FILE = 'community.schema.json';
const ICON_FILE = 'icon.png';
const KEY_FOLDER = 'keys';
const KEY_FILES = ['publish.key', 'spare.key'];
const ANY_KEY = `ed25519:${'A'.repeat(43)}=`;

function fileText(
  { id, name, auth, microsoft, server, pack, game, updates, upload, icon }: Answers,
  keys = [ANY_KEY],
): string {
  const community = {
    $schema: `./${SCHEMA_FILE}`,
    id,
    name,
    icon: icon && ICON_FILE,
    authServers: auth ? [{ url: auth }] : [],
    microsoftClientId: microsoft || undefined,
    updates: updates ? { url: updates, keys, upload: upload || 'site' } : undefined,
    game:
      server || game || pack
        ? { pack: pack || undefined, version: game || undefined, server: server || undefined }
        : undefined,
  };
  return `${JSON.stringify(community, null, 2)}\n`;
}

/** The app's own reader decides what is right. */
function faultIn(key: keyof Answers, value: string, label: string = key): string | undefined {
  if (key === 'upload') return faultOfTarget(value);
  try {
    if (key === 'icon' && value) readIcon(value);
  } catch (error) {
    return messageOf(error);
  }
  const { errors, warnings } = parseCommunity(Buffer.from(fileText({ id: 'a', name: 'a', [key]: value })), '.');
  const [problem] = [...errors, ...warnings.filter(({ code }) => code === 'packMissing')];
  return problem && describeProblem(t, { ...problem, line: undefined, key: label });
}

/** A path was typed from here, and is read from beside the file. */
function seenFrom(folder: string, place: string): string {
  const relative = path.relative(folder, place);
  return (relative.startsWith('..') ? path.resolve(place) : relative || '.').replaceAll('\\', '/');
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
  for (const [key, value] of Object.entries(options) as [keyof Answers, string][]) {
    const fault = faultIn(key, value, `--${key}`);
    if (fault) throw new Error(fault);
  }

  const given = hasTerminal() && !(options.id && options.name) ? await ask(options, faultIn) : options;
  const id = given.id ?? idFrom(given.name);
  if (!id) throw new Error('Give --id and --name, or run this in a terminal to be asked.');
  const { location } = locatePack('.', given.pack ?? '');
  const pack = given.pack && (isFolder(location) ? seenFrom(folder, location) : location);
  const upload =
    given.upload && given.upload !== 'site' && isFolder(given.upload) ? seenFrom(folder, given.upload) : given.upload;
  const answers = { ...given, id, pack, upload, name: given.name ?? id, icon: ICON_FILE };

  const at = (name: string): string => path.join(folder, name);
  const icon = given.icon ? fs.readFileSync(given.icon) : undefined;
  if (icon && fs.existsSync(at(ICON_FILE)) && !icon.equals(fs.readFileSync(at(ICON_FILE))))
    throw new Error(`${at(ICON_FILE)} already exists, and is left as it is. Move it away, or use it as the icon.`);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(at('community.json'), fileText(answers, answers.updates ? makeKeys(at(KEY_FOLDER)) : []), {
    flag: 'wx',
  });
  if (!fs.existsSync(at(ICON_FILE))) fs.writeFileSync(at(ICON_FILE), icon ?? madeUpIcon(id));
  if (!fs.existsSync(at(SCHEMA_FILE)))
    fs.writeFileSync(at(SCHEMA_FILE), `${JSON.stringify(communityJsonSchema(), null, 2)}\n`);
  console.log(`Wrote ${at('community.json')} and ${ICON_FILE}. Next, in that folder:

  npx ashgate preview   shows what players will see
  ${answers.updates ? 'npx ashgate release   builds the installers, uploads all, and gives you the link for players' : 'npx ashgate dist      builds the installers'}`);
  if (answers.updates)
    console.log(
      `\nMove ${KEY_FOLDER}/spare.key to a safe place off this computer: it replaces the other if that is lost.`,
    );
}
