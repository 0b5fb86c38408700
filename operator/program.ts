import { Command } from 'commander';
import manifest from '../package.json';
import type { Consent } from './ask';
import type { CheckOptions } from './commands/check';
import type { DistOptions } from './commands/dist';
import type { InitOptions } from './commands/init';
import type { PublishOptions } from './commands/publish';
import type { ReleaseOptions } from './commands/release';
import { describeFailure } from './community-file';
import type { Home } from './home';

const FILE = ['[file]', "the community's file", 'community.json'] as const;
const KEY = ['--key <keyfile>', 'a private key that the file lists (default: keys/publish.key beside it)'] as const;
const YES = ['--yes', 'go on without asking'] as const;
const DRY_RUN = ['--dry-run', 'show the plan, and change nothing'] as const;
const ALLOW = [
  '--allow <what>',
  'overrule a refusal, by the name that it gives; may be repeated',
  (names: string, earlier: string[] = []): string[] => [...earlier, ...names.split(',').map((name) => name.trim())],
] as const;
const OWN_FLAGS = ['-h', '--help', '-V', '--version'];

const APP_HELP = `
Without a command, ashgate opens the app:
  --community=FILE     the community to open
  --user-data-dir=DIR  where it keeps its data and the game
  --lang=TAG           its language`;

/** Resolves to the exit code. Each command's code loads only when it runs. */
export async function runCommand(args: string[], home: Home): Promise<number> {
  const [first = '-'] = args;
  if (first.startsWith('-') && !OWN_FLAGS.includes(first)) return (await import('./commands/open')).openApp(home, args);

  let code = 0;
  const program = new Command('ashgate')
    .description('Makes a Minecraft community its own launcher.')
    .version(manifest.version)
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', APP_HELP);

  program
    .command('init')
    .description('write a community.json; in a terminal it asks for what is missing')
    .argument('[dir]', 'the folder to write it in', '.')
    .option('--id <id>', "letters, digits and hyphens; players' accounts are kept under it")
    .option('--name <name>', 'the name that players see')
    .option('--auth <address>', 'the sign-in site')
    .option('--microsoft <id>', "your Microsoft app's client id")
    .option('--pack <path>', 'the instance that you play in, or a pack')
    .option('--icon <file>', 'a square PNG')
    .option('--server <address>', 'the game server that Play joins')
    .option('--game <version>', 'the Minecraft version')
    .option('--updates <address>', 'where the feed will be served; also makes two keys')
    .option('--upload <place>', 'where a release goes: a folder, or sftp://, ftps:// or s3://')
    .action(async (folder: string, options: InitOptions) => (await import('./commands/init')).init(folder, options));

  program
    .command('check')
    .description('check the file, its packs and its servers')
    .argument(...FILE)
    .option('--quick', 'do not download mods and installers')
    .option(...ALLOW)
    .action(async (file: string, options: CheckOptions) =>
      (await import('./commands/check')).check(home, file, options),
    );

  program
    .command('release')
    .description('check, build what is missing, show the plan, ask, upload, and print the link for players')
    .argument(...FILE)
    .option(...YES)
    .option(...DRY_RUN)
    .option('--no-installers', 'leave the published installers as they are')
    .option(...KEY)
    .option(...ALLOW)
    .action(async (file: string, options: ReleaseOptions) =>
      (await import('./commands/release')).release(home, file, options),
    );

  program
    .command('rollback')
    .description('publish the release before this one again')
    .argument(...FILE)
    .option(...YES)
    .option(...DRY_RUN)
    .option(...KEY)
    .option(...ALLOW)
    .action(async (file: string, options: Consent) =>
      (await import('./commands/rollback')).rollback(home, file, options),
    );

  program
    .command('server')
    .description("bring a game server's mods and configs up to the pack")
    .argument('<target>', "the server's folder, or its sftp:// address")
    .argument(...FILE)
    .option('--game <id>', 'one of the further games')
    .option(...YES)
    .option(...DRY_RUN)
    .option(...ALLOW)
    .action(async (target: string, file: string, options: Consent) =>
      (await import('./commands/server')).server(target, file, options),
    );

  program
    .command('preview')
    .description("open the app as players will see it, following edits to the file; the app's own flags are passed on")
    .argument('[file]', "the community's file (default: community.json)")
    .allowUnknownOption()
    .allowExcessArguments()
    .action(async (_file, _options, command: Command) => {
      code = await (await import('./commands/open')).preview(home, command.args);
    });

  program
    .command('dist')
    .description('build installers')
    .argument(...FILE)
    .option('--out <dir>', 'where to put them', 'release')
    .option('--offline', 'download nothing that can be done without')
    .option('--windows', "build Windows' installer and zip instead of this system's; needs no Wine")
    .option('--plain', 'build plain Ashgate, without a community')
    .option(...ALLOW)
    .action(async (file: string, options: DistOptions) => (await import('./commands/dist')).dist(home, file, options));

  program
    .command('keygen')
    .description('write a private key for signing the feed, and print its public key')
    .argument('<keyfile>', 'the file to write; never one that exists')
    .action(async (file: string) => (await import('./commands/keygen')).keygen(file));
  program
    .command('publish')
    .description('write the signed folder that launchers follow, or bring it up to date')
    .argument(...FILE)
    .option(...KEY)
    .option('--out <dir>', 'the folder to upload (default: "updates.upload" if that is a folder, else site)')
    .option(...ALLOW)
    .option('--installers <dir>', 'what "ashgate dist" wrote, for launchers to update themselves')
    .action(async (file: string, options: PublishOptions) =>
      (await import('./commands/publish')).publish(home, file, options),
    );

  await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => {
    throw new Error(describeFailure(error));
  });
  return code;
}
