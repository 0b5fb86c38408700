// Forge, NeoForge and Quilt on the mirror: profiles of our own, in the shapes of the real ones.
import { mavenPath } from '../../electron/install/plan/loaders/install-profile';
import { hash, zipOf } from '../support/zip';

const FORGE = 'maven.minecraftforge.net';
const NEOFORGE = 'maven.neoforged.net/releases';
const PATCHED = zipOf({ patched: 'patch' });

export function publishLoaders(put, realJar?) {
  const artifact = (host, name, content) => {
    const file = mavenPath(name);
    const published = put(host, `/${file}`, content, '/maven');
    put('', `/maven/${file}.sha1`, published.sha1);
    return { name, downloads: { artifact: { path: file, ...published } } };
  };
  const unserved = (name, content) => ({
    name,
    downloads: { artifact: { path: mavenPath(name), url: '', sha1: hash(content) } },
  });
  const toolOn = (host) =>
    artifact(
      host,
      'org.example:tool:1',
      realJar ?? zipOf({ 'META-INF/MANIFEST.MF': 'Main-Class: org.example.\r\n Processor\r\n' }),
    );
  const modern = (host, id, libraries, outputs) => ({
    'install_profile.json': {
      spec: 1,
      minecraft: '1.21.4',
      json: '/version.json',
      data: {
        MOJMAPS: {
          client: '[net.minecraft:client:1.21.4:mappings@txt]',
          server: '[net.minecraft:server:1.21.4:mappings@txt]',
        },
        BINPATCH: { client: '/data/client.lzma', server: '/data/server.lzma' },
        PATCHED: { client: `[${id}:client]`, server: `[${id}:server]` },
        PATCHED_SHA: { client: `'${hash(PATCHED)}'`, server: "''" },
      },
      processors: [
        { sides: ['server'], jar: 'org.example:absent:1', args: ['{NO_SUCH_KEY}'] },
        {
          jar: 'org.example:tool:1',
          args: ['--task', 'DOWNLOAD_MOJMAPS', '--side', '{SIDE}', '--output', '{MOJMAPS}'],
        },
        {
          jar: 'org.example:tool:1',
          classpath: [],
          args: [
            '--read',
            '{MINECRAFT_JAR}',
            '--read',
            '{MOJMAPS}',
            '--apply',
            '{BINPATCH}',
            '--root',
            '{ROOT}/libraries/',
            '--output',
            '{PATCHED}',
          ],
          outputs,
        },
      ],
      libraries: [toolOn(host), unserved(`${id}:universal`, 'universal')],
    },
    'version.json': {
      id: 'as-it-calls-itself',
      inheritsFrom: '1.21.4',
      logging: {},
      mainClass: realJar ? 'net.minecraft.client.main.Main' : `${id.split(':')[0]}.Main`,
      arguments: { game: ['--launchTarget', id], jvm: ['-DlibraryDirectory=${library_directory}'] },
      libraries,
    },
    'data/client.lzma': 'patch',
    [`maven/${mavenPath(`${id}:universal`)}`]: 'universal',
  });

  const forge = 'net.minecraftforge:forge:1.21.4-54.1.0';
  artifact(
    FORGE,
    `${forge}:installer`,
    zipOf(
      modern(
        FORGE,
        forge,
        [unserved(`${forge}:client`, PATCHED), artifact(FORGE, 'org.apache.logging.log4j:log4j-core:2.22.1', 'log4j')],
        { '{PATCHED}': '{PATCHED_SHA}' },
      ),
    ),
  );
  const neoforge = 'net.neoforged:neoforge:21.4.100';
  artifact(
    NEOFORGE,
    `${neoforge}:installer`,
    zipOf(modern(NEOFORGE, neoforge, [artifact(NEOFORGE, 'net.neoforged:bus:8@jar', 'bus')], undefined)),
  );

  const old = 'net.minecraftforge:forge:1.8.9-11.15.1.2318-branch';
  const scala = artifact(FORGE, 'org.scala-lang:scala-library:2.11.1', 'scala').downloads.artifact;
  put('', '/libraries/net/minecraft/launchwrapper/1.12/launchwrapper-1.12.jar', 'wrapper');
  put('', '/libraries/net/minecraft/launchwrapper/1.12/launchwrapper-1.12.jar.sha1', hash('wrapper'));
  put('', '/forge/minecraft/1.8.9', [
    { version: '11.15.1.1902', branch: null },
    { version: '11.15.1.2318', branch: 'branch' },
  ]);
  artifact(
    FORGE,
    `${old}:installer`,
    zipOf({
      'universal.jar': 'old forge',
      'install_profile.json': {
        install: { minecraft: '1.8.9', path: old, filePath: 'universal.jar' },
        versionInfo: {
          id: '1.8.9-forge',
          inheritsFrom: '1.8.9',
          jar: '1.8.9',
          logging: {},
          mainClass: 'net.minecraft.launchwrapper.Launch',
          minecraftArguments:
            '--username ${auth_player_name} --uuid ${auth_uuid} --accessToken ${auth_access_token} --tweakClass FMLTweaker',
          libraries: [
            { name: old, url: 'http://files.minecraftforge.net/maven/' },
            { name: 'net.minecraft:launchwrapper:1.12' },
            {
              name: 'org.scala-lang:scala-library:2.11.1',
              url: 'http://files.minecraftforge.net/maven/',
              checksums: [hash('packed'), scala.sha1],
            },
          ],
        },
      },
    }),
  );

  artifact('', 'org.quiltmc:quilt-loader:0.28.1+b', 'quilt');
  put('', '/quilt-meta/v3/versions/loader/1.21.4/0.28.1/profile/json', {
    id: 'quilt-loader-0.28.1-1.21.4',
    inheritsFrom: '1.21.4',
    mainClass: 'org.quiltmc.loader.impl.launch.knot.KnotClient',
    arguments: { game: [] },
    libraries: [{ name: 'org.quiltmc:quilt-loader:0.28.1+b', url: 'https://maven.quiltmc.org/repository/release/' }],
  });
}
