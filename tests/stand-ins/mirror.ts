// A download mirror in BMCLAPI's layout, with version files of our own that name the official hosts.
import { fileURLToPath } from 'node:url';
import { hash, zipOf } from '../support/zip';
import { html, serve } from './http';
import { publishLoaders } from './loaders';

const PLATFORMS = ['linux', 'mac-os', 'mac-os-arm64', 'windows-x64'];
const GAME = fileURLToPath(new URL('game.mjs', import.meta.url));
const LOG_CONFIG = '<Configuration><filters><RegexFilter regex="lookups" onMatch="DENY"/></filters></Configuration>';
const ACCOUNT_ARGUMENTS =
  '--username ${auth_player_name} --gameDir ${game_directory} --uuid ${auth_uuid} --accessToken ${auth_access_token}';

/** `edit(name, document)` may change the `version`, `assets` or `java` document before it is published. */
export async function startMirror({
  assetCount = 20,
  assetBytes = 100,
  clientBytes = 2000,
  java = undefined,
  /** For real Java: its files by name, and one jar that is the game, the agent and the processor. */
  runtime: realRuntime = undefined,
  jar: realJar = undefined,
  edit = undefined,
} = {}) {
  const files = new Map();
  const put = (host, path, content, folder = '') => {
    const bytes = Buffer.from(
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
    files.set(folder + path, bytes);
    return { url: `https://${host}${path}`, sha1: hash(bytes), size: bytes.length };
  };
  const meta = (name, document, kind?) => {
    edit?.(kind, document);
    return put('piston-meta.mojang.com', `/v1/packages/${hash(JSON.stringify(document))}/${name}`, document);
  };
  const data = (name, content) => put('piston-data.mojang.com', `/v1/objects/${name}`, content);
  const library = (path, content) => ({ path, ...put('libraries.minecraft.net', `/${path}`, content, '/libraries') });

  const objects = {};
  for (let index = 0; index < assetCount; index++) {
    const content = Buffer.alloc(assetBytes, `asset ${index} `);
    const { sha1, size } = put('', `/${hash(content).slice(0, 2)}/${hash(content)}`, content, '/assets');
    objects[`sounds/${index}.ogg`] = { hash: sha1, size };
  }

  const common = {
    type: 'release',
    mainClass: 'net.minecraft.client.main.Main',
    assets: 'main',
    assetIndex: { id: 'main', ...meta('main.json', { objects }, 'assets') },
    downloads: {
      client: data('client.jar', realJar ?? Buffer.alloc(clientBytes, 'client ')),
      client_mappings: data('client.txt', 'mappings'),
    },
    logging: {
      client: {
        argument: '-Dlog4j.configurationFile=${path}',
        file: { id: 'client.xml', ...data('client.xml', LOG_CONFIG) },
      },
    },
  };
  const libraries = Array.from({ length: 100 }, (_, index) => ({
    name: `org.example:part${index}:1.0`,
    downloads: { artifact: library(`org/example/part${index}/1.0/part${index}-1.0.jar`, `library ${index}`) },
  }));
  const natives = {
    name: 'org.example:glue:1.0',
    natives: { linux: 'natives', osx: 'natives', windows: 'natives' },
    downloads: {
      classifiers: {
        natives: library('org/example/glue/1.0/glue-1.0-natives.jar', zipOf({ 'glue.so': 'native code' })),
      },
    },
  };
  const quickPlay = {
    rules: [{ action: 'allow', features: { is_quick_play_multiplayer: true } }],
    value: ['--quickPlayMultiplayer', '${quickPlayMultiplayer}'],
  };
  const modern = {
    ...common,
    id: '1.21.4',
    libraries,
    javaVersion: { component: 'java-runtime-delta', majorVersion: 21 },
    arguments: {
      game: [...ACCOUNT_ARGUMENTS.split(' '), '--clientId', '${clientid}', '--xuid', '${auth_xuid}', quickPlay],
      jvm: ['-Djava.library.path=${natives_directory}', '-cp', '${classpath}'],
    },
  };
  const legacy = {
    ...common,
    id: '1.8.9',
    libraries: [libraries[0], natives],
    minecraftArguments: `${ACCOUNT_ARGUMENTS} --userProperties \${user_properties}`,
  };
  const versions = [modern, legacy].map((version) => ({
    id: version.id,
    type: 'release',
    ...meta(`${version.id}.json`, structuredClone(version), 'version'),
  }));
  put('', '/mc/game/version_manifest_v2.json', { latest: { release: '1.21.4' }, versions });

  const loader = put(
    'maven.fabricmc.net',
    '/net/fabricmc/fabric-loader/0.16.10/fabric-loader-0.16.10.jar',
    'loader',
    '/maven',
  );
  put('', '/maven/net/fabricmc/fabric-loader/0.16.10/fabric-loader-0.16.10.jar.sha1', loader.sha1);
  put('', '/fabric-meta/v2/versions/loader/1.21.4/0.16.10/profile/json', {
    id: 'fabric-loader-0.16.10-1.21.4',
    inheritsFrom: '1.21.4',
    mainClass: 'net.fabricmc.loader.impl.launch.knot.KnotClient',
    arguments: { game: [], jvm: ['-DFabricMcEmu= net.minecraft.client.main.Main '] },
    libraries: [{ name: 'net.fabricmc:fabric-loader:0.16.10', url: 'https://maven.fabricmc.net/' }],
  });

  publishLoaders(put, realJar);

  const program = {
    type: 'file',
    executable: true,
    downloads: { raw: data('java', java ?? `#!/bin/sh\nexec "${process.execPath}" "${GAME}" "$@"\n`) },
  };
  const runtimeFiles = {
    'bin/java': program,
    'jre.bundle/Contents/Home/bin/java': program,
    lib: { type: 'directory' },
    ...(process.platform === 'win32'
      ? { 'bin/javaw.exe': program }
      : { 'lib/java': { type: 'link', target: '../bin/java' } }),
    ...Object.fromEntries(
      Object.entries(realRuntime ?? {}).map(([name, bytes]) => [
        name,
        { type: 'file', downloads: { raw: data(hash(bytes), bytes) } },
      ]),
    ),
  };
  const runtime = [{ manifest: meta('manifest.json', { files: runtimeFiles }, 'java') }];
  const javaIndex = Object.fromEntries(
    PLATFORMS.map((platform) => [platform, { 'java-runtime-delta': runtime, 'jre-legacy': runtime }]),
  );
  put('', '/v1/products/java-runtime/2ec0cc96c44e5a76b9c8b7c39df7210883d12871/all.json', javaIndex);

  const publishAgent = (build, content) => {
    const jar = put('authlib-injector.yushi.moe', `/artifact/${build}/agent.jar`, content, '/mirrors/authlib-injector');
    put('', '/mirrors/authlib-injector/artifact/latest.json', {
      build_number: build,
      download_url: jar.url,
      checksums: { sha256: hash(content, 'sha256') },
    });
  };
  publishAgent(55, realJar ?? 'the agent');

  const server = await serve(({ path, headers }) => {
    const body = files.get(path);
    const from = Number(/^bytes=(\d+)-$/.exec(headers.range ?? '')?.[1] ?? 0);
    if (!body) return html(404);
    const range = from ? { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` } : {};
    return {
      status: from ? 206 : 200,
      headers: { 'content-length': body.length - from, ...range },
      body: body.subarray(from),
    };
  });
  return { ...server, files, publishAgent };
}
