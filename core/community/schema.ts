// community.json. Each message is a ProblemCode, and each description also reaches editors through the JSON Schema.
import * as v from 'valibot';
import {
  formatGameAddress,
  isInsecure,
  parseGameAddress,
  parseServerAddress,
  parseTypedUrl,
} from '../../shared/address';
import { LOADER_IDS, LOADER_NAMES, type LoaderId } from '../../shared/loaders';
import type { ProblemCode } from '../../shared/view';

type Text = v.GenericSchema<string, string>;

export const MIN_MEMORY_MB = 512;
export const MAX_MEMORY_MB = 65536;

/** Text that `tidy` brings to one spelling, or rejects. */
function parsed(problem: ProblemCode, description: string, tidy: (text: string) => string | undefined | false): Text {
  return v.pipe(
    v.string(problem),
    v.description(description),
    v.transform((text) => tidy(text) || ''),
    v.check((text) => text !== '', problem),
  );
}

const matching = (pattern: RegExp) => (text: string) => pattern.exec(text)?.[0];

/** One line, so that it stays one value in a title, a desktop entry and package metadata. */
function line(description: string, maxLength: number): Text {
  return v.pipe(
    v.string('needsText'),
    v.description(description),
    v.maxLength(maxLength, 'tooLong'),
    v.transform((text) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim()),
    v.check((text) => text !== '', 'missing'),
  );
}

function hexColor(text: string): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1]?.toLowerCase();
  return digits && `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

export const VERSION_ID = /^[\w][\w.+ -]{0,99}$/;

export const VERSION_NUMBER = /^\d[\w.+-]{0,99}$/;

const PresetServer = v.object({
  url: parsed('badUrl', 'The sign-in site, or its API root. https is assumed.', parseServerAddress),
  name: v.optional(line("Shown instead of the server's own name.", 100)),
  layout: v.optional(
    v.pipe(
      v.picklist(['injector', 'flat'], 'badLayout'),
      v.description('"flat" has /authenticate at the root, as Mojang had.'),
    ),
  ),
  clientId: v.optional(line('Your OAuth client id on that server, for browser sign-in.', 200)),
  resetUrl: v.optional(
    parsed('badUrl', 'The page where players reset a forgotten password.', (text) => parseTypedUrl(text)?.href),
  ),
});
export type PresetServer = v.InferOutput<typeof PresetServer>;

const id = (description: string): Text =>
  parsed('badId', description, (text) => matching(/^[a-z\d]([a-z\d-]{0,38}[a-z\d])?$/)(text.toLowerCase()));

const loaderKeys = Object.fromEntries(
  LOADER_IDS.map((loader) => [
    loader,
    v.optional(parsed('badVersion', `The version of ${LOADER_NAMES[loader]}.`, matching(VERSION_NUMBER))),
  ]),
) as Record<LoaderId, v.OptionalSchema<Text, undefined>>;

/** People paste several options as one text. */
const splitOptions = (options: string[]): string[] =>
  options.flatMap((option) => option.split(/\s+(?=-[DX-]|-javaagent:|-server\b)|(?<=(?:^|\s)--[a-z-]+)\s+/));

/** Anything else would be taken for the class to run, or would replace the game's own class path. */
const areJavaOptions = (options: string[]): boolean =>
  options.every((option, index) =>
    option.startsWith('-')
      ? !/^(-cp|-classpath|--class-path|-jar)(=|$)/.test(option)
      : /^--[a-z-]+$/.test(options[index - 1] ?? ''),
  );

const texts = (description: string): v.OptionalSchema<v.GenericSchema<string[], string[]>, undefined> =>
  v.optional(
    v.pipe(v.array(line(description, 500), 'needsList'), v.description(description), v.maxLength(1000, 'tooLong')),
  );

/** Mojang's runtimes, by their Java version. */
export const JAVA_RUNTIMES: Record<number, string | undefined> = {
  8: 'jre-legacy',
  16: 'java-runtime-alpha',
  17: 'java-runtime-gamma',
  21: 'java-runtime-delta',
  25: 'java-runtime-epsilon',
};

/** With its offset. Without one it is the time of the computer that reads the file. */
function moment(text: string): string | undefined {
  const spelled = text.replace(' ', 'T').replace(/^[\d-]{10}$/, '$&T00:00');
  return /^\d{4}-\d\d-\d\dT/.test(spelled) ? (new Date(spelled).toJSON() ?? undefined) : undefined;
}

const Maintenance = v.object({
  text: line('What players are told.', 500),
  until: v.optional(parsed('badMoment', 'When it ends by itself, such as 2027-01-09T18:00+01:00.', moment)),
});

const Game = v.object({
  name: v.optional(line('Shown where players choose among several games.', 60)),
  version: v.optional(
    parsed('badVersion', 'The game version, in quotes. Without it players pick one.', matching(VERSION_NUMBER)),
  ),
  ...loaderKeys,
  pack: v.optional(
    line("Another launcher's instance or export, a .mrpack, a packwiz pack.toml, or a folder with mods/.", 2048),
  ),
  jars: v.optional(line('A folder in which to find, by hash, files that the pack lists without an address.', 2048)),
  exclude: texts('Paths in the pack to leave out, such as config/jei/world/**.'),
  include: texts('Paths to publish although Ashgate would leave them out or stop at them.'),
  optional: texts('The ids of mods that players may choose.'),
  clientOnly: texts('The ids or paths of mods that "ashgate server" leaves off the game server.'),
  serverOnly: texts('The ids or paths of mods that only the game server gets.'),
  bothSides: texts('The ids or paths of mods that players and the game server both get.'),
  java: v.optional(
    v.pipe(
      v.number('badJava'),
      v.description("A newer Java than the game's own, where the mods need one."),
      v.values(Object.keys(JAVA_RUNTIMES).map(Number), 'badJava'),
    ),
  ),
  maintenance: v.optional(Maintenance),
  allowOwnMods: v.optional(
    v.pipe(v.boolean('needsBoolean'), v.description("With false, players' own mods are moved aside at Play.")),
  ),
  jvmArgs: v.optional(
    v.pipe(
      v.array(line('An option for Java, such as -XX:+UseZGC.', 4096), 'needsList'),
      v.maxLength(100, 'tooLong'),
      v.transform(splitOptions),
      v.check(areJavaOptions, 'badJvmArgs'),
    ),
  ),
  server: v.optional(
    parsed('badGameServer', 'The game server that Play joins: host or host:port.', (text) => {
      const address = parseGameAddress(text);
      return address && formatGameAddress(address);
    }),
  ),
  memoryMb: v.optional(
    v.pipe(
      v.number('badMemory'),
      v.description("The game's default memory, in megabytes."),
      v.integer('badMemory'),
      v.minValue(MIN_MEMORY_MB, 'badMemory'),
      v.maxValue(MAX_MEMORY_MB, 'badMemory'),
    ),
  ),
  mirror: v.optional(
    parsed('badUrl', "A download mirror in BMCLAPI's layout, tried before the official hosts.", parseServerAddress),
  ),
});

export type GameKeys = v.InferOutput<typeof Game>;

const FurtherGame = v.object({
  id: id("Names the game's folder, with its saves, so never change it."),
  ...Game.entries,
});

const PrivateGame = v.object({
  ...FurtherGame.entries,
  players: v.pipe(
    v.array(line('A name or UUID.', 100), 'needsList'),
    v.description('Who sees this game.'),
    v.maxLength(1000, 'tooLong'),
  ),
});

const Link = v.object({
  label: line('The text of the link.', 60),
  url: parsed('badUrl', 'Where it leads. https is assumed.', (text) => parseTypedUrl(text)?.href),
});

export const PUBLIC_KEY = /^ed25519:[A-Za-z\d+/]{43}=$/;

const Updates = v.object({
  url: parsed('badUrl', 'Where the folder that "ashgate publish" writes is served.', (text) =>
    parseServerAddress(text)?.replace(/\/feed\.json$/i, ''),
  ),
  keys: v.pipe(
    v.array(
      parsed('badKey', 'A public key, as "ashgate keygen" prints it.', (text) =>
        matching(PUBLIC_KEY)(text.replace(/\s|=/g, '').replace(/^(ed25519:)?/i, 'ed25519:') + '='),
      ),
      'needsList',
    ),
    v.description('The keys that may sign the feed. List two, and keep one of them offline.'),
    v.minLength(1, 'missing'),
    v.maxLength(10, 'tooLong'),
  ),
  upload: v.optional(line('Where "ashgate release" uploads: a folder, or an sftp://, ftps:// or s3:// address.', 2048)),
});

/** Only year first: 01/02/2027 means two different days. */
function isoDay(text: string): string | undefined {
  const [, year, month = '', day = ''] = /^(\d{4})[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)(?:日|\.|[T ].*)?$/.exec(text) ?? [];
  const iso = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return new Date(iso).toJSON()?.startsWith(iso) ? iso : undefined;
}

export const MAX_NEWS_TEXT = 2000;

export const NewsItem = v.object({
  title: line('The headline.', 200),
  date: v.optional(parsed('badDate', 'Such as 2027-01-09.', isoDay)),
  text: v.optional(v.pipe(v.string('needsText'), v.description('Plain text.'), v.maxLength(MAX_NEWS_TEXT, 'tooLong'))),
  url: v.optional(Link.entries.url),
});
export type NewsItem = v.InferOutput<typeof NewsItem>;

const NewsList = v.pipe(v.array(NewsItem, 'needsList'), v.maxLength(100, 'tooLong'));
const NewsAddress = v.pipe(
  parsed('badUrl', 'The address of an RSS or Atom feed.', (text) => parseTypedUrl(text)?.href),
  v.check((url) => !url || !isInsecure(url), 'needsHttps'),
);
/** Chosen by what is there, so that a fault is told once. Editors get both. */
const News = v.lazy((input) =>
  input === undefined ? v.union([NewsList, NewsAddress]) : typeof input === 'string' ? NewsAddress : NewsList,
);

export const Community = v.object({
  $schema: v.optional(v.string('needsText')),
  id: id("Letters, digits and hyphens. Players' accounts are kept under it, so never change it."),
  name: line("The community's name, as players see it.", 100),
  tagline: v.optional(line('A line under the name.', 300)),
  icon: v.optional(line('A square PNG, relative to this file. 512 pixels or more is best.', 260)),
  background: v.optional(line('A PNG, JPEG or WebP picture, relative to this file.', 260)),
  accent: v.optional(parsed('badColor', 'The colour of buttons, such as #3fa66b.', hexColor)),
  language: v.optional(
    parsed('badLanguage', "The default language, such as en, de or zh-TW. The player's own choice wins.", (text) =>
      matching(/^[a-z]{2,3}([-_]\w{2,8})*$/i)(text.replace(/^cn$/i, 'zh-CN')),
    ),
  ),
  links: v.optional(
    v.pipe(v.array(Link, 'needsList'), v.description('Links in the window.'), v.maxLength(20, 'tooLong')),
    [],
  ),
  authServers: v.optional(
    v.pipe(v.array(PresetServer, 'needsList'), v.description('Where players sign in.'), v.maxLength(50, 'tooLong')),
    [],
  ),
  allowOtherServers: v.optional(
    v.pipe(v.boolean('needsBoolean'), v.description('Whether players may add sign-in servers.')),
    true,
  ),
  microsoftClientId: v.optional(
    parsed(
      'badClientId',
      "Your own Microsoft app's client id. Turns on Microsoft sign-in.",
      matching(/^[\w-]{1,100}$/),
    ),
  ),
  updates: v.optional(Updates),
  news: v.optional(News),
  game: v.optional(Game),
  games: v.optional(
    v.pipe(
      v.array(FurtherGame, 'needsList'),
      v.description('Further games, each with its own mods and saves.'),
      v.maxLength(20, 'tooLong'),
    ),
  ),
  privateGames: v.optional(
    v.pipe(
      v.array(PrivateGame, 'needsList'),
      v.description(
        'Games that only the named players see. The feed is public, so this hides a game and does not protect it.',
      ),
      v.maxLength(20, 'tooLong'),
    ),
  ),
});
export type Community = v.InferOutput<typeof Community>;

export const ARTWORK_KEYS = ['icon', 'background'] as const;

/** Keys whose text may be a Windows path. */
export const PATH_KEYS = [...ARTWORK_KEYS, 'pack', 'jars', 'upload', 'exclude', 'include'];

/** Keys of a game that only the operator's command reads. They are never published or built in. */
export const OPERATOR_KEYS = [
  'jars',
  'exclude',
  'include',
  'optional',
  'clientOnly',
  'serverOnly',
  'bothSides',
] as const;

export const PLAIN_ASHGATE: Community = {
  id: 'ashgate',
  name: 'Ashgate',
  links: [],
  allowOtherServers: true,
  authServers: [
    { url: 'https://littleskin.cn/api/yggdrasil', name: 'LittleSkin' },
    { url: 'https://account.ely.by/api/authlib-injector', name: 'Ely.by' },
  ],
};

/** Names the data folder, the keychain service, the package and the executable. The prefix avoids other programs. */
export function systemName({ id }: Pick<Community, 'id'>): string {
  return id === PLAIN_ASHGATE.id ? id : `ashgate-${id}`;
}
