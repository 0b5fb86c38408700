import { Command } from 'commander';
import manifest from '../package.json';
import type { DistOptions } from './commands/dist';
import type { InitOptions } from './commands/init';
import type { PublishOptions } from './commands/publish';
import { describeFailure } from './community-file';
import type { Home } from './home';

const FILE = ['[file]', "the community's file", 'community.json'] as const;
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
    .option('--server <address>', 'the game server that Play joins')
    .option('--game <version>', 'the Minecraft version')
    .option('--updates <address>', 'where the feed will be served; also makes two keys')
    .action(async (folder: string, options: InitOptions) => (await import('./commands/init')).init(folder, options));

  program
    .command('check')
    .description('check the file, its packs and its servers')
    .argument(...FILE)
    .option('--quick', 'do not download mods and installers')
    .action(async (file: string, options: { quick?: boolean }) =>
      (await import('./commands/check')).check(file, options),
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
    .requiredOption('--key <keyfile>', 'a private key that the file lists')
    .requiredOption('--out <dir>', 'the folder to upload')
    .option('--installers <dir>', 'what "ashgate dist" wrote, for launchers to update themselves')
    .action(async (file: string, options: PublishOptions) =>
      (await import('./commands/publish')).publish(home, file, options),
    );

  await program.parseAsync(args, { from: 'user' }).catch((error: unknown) => {
    throw new Error(describeFailure(error));
  });
  return code;
}
