// Stands in for a loader's processor. A test steers it with a file named "trouble" among the libraries.
import fs from 'node:fs';
import path from 'node:path';

/** A sound zip of one file. It is compressed, so its hash is not the one that the profile states. */
const PRODUCT =
  'UEsDBBQAAAAIAAAAIQBzbfyDCQAAAAcAAAAHAAAAcGF0Y2hlZCtILEnOSE0BAFBLAQIUAxQAAAAIAAAAIQBzbfyDCQAAAAcAAAAHAAAAAAAAAAAAAACAAQAAAABwYXRjaGVkUEsFBgAAAAABAAEANQAAAC4AAAAAAA==';

export async function runProcessor(args, valueOf) {
  const [root, output] = [valueOf('--root'), valueOf('--output')];
  const trouble = fs.existsSync(path.join(root, 'trouble')) && fs.readFileSync(path.join(root, 'trouble'), 'utf8');
  fs.appendFileSync(path.join(root, 'runs'), 'x');
  for (const file of args.filter((_, index) => args[index - 1] === '--read')) fs.accessSync(file);
  if (trouble) fs.writeFileSync(output, 'half');
  if (trouble === 'crash') throw new Error('Patch does not fit');
  if (trouble === 'hang') await new Promise(() => setInterval(() => {}, 1000));
  if (trouble) return;
  fs.accessSync(valueOf('--apply'));
  fs.writeFileSync(output, PRODUCT, 'base64');
}
