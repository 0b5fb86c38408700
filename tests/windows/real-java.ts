import fs from 'node:fs';
import path from 'node:path';
import { filesUnder } from '../support/files';
import { run } from '../support/run';
import { zipOf } from '../support/zip';

const MAIN = 'net.minecraft.client.main.Main';

/** A small Java runtime and one jar, made with the JDK in JAVA_HOME, as a mirror's options. */
export async function realJava(folder) {
  const tool = (name, ...args) => run(path.join(process.env.JAVA_HOME, 'bin', `${name}.exe`), args, { cwd: folder });
  await tool('jlink', '--add-modules', 'java.base,java.instrument', '--output', 'runtime');
  await tool('javac', '-d', '.', path.join(import.meta.dirname, 'Main.java'));
  const name = `${MAIN.replaceAll('.', '/')}.class`;
  const jar = zipOf({
    'META-INF/MANIFEST.MF': `Main-Class: ${MAIN}\r\nPremain-Class: ${MAIN}\r\n`,
    [name]: fs.readFileSync(path.join(folder, name)),
  });
  const home = path.join(folder, 'runtime');
  const runtime = Object.fromEntries(
    filesUnder(home).map((file) => [path.relative(home, file).replaceAll('\\', '/'), fs.readFileSync(file)]),
  );
  return { runtime, jar };
}
