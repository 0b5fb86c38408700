// The yardstick for an install: the files in urls.json, sixteen at a time, straight to disk with no checks.
// Under Electron it uses Electron's net, as the app must; under Node it uses fetch.
const fs = require('node:fs');
const { pipeline } = require('node:stream/promises');

const electron = process.versions.electron && require('electron');
const urls = JSON.parse(fs.readFileSync('urls.json', 'utf8'));

async function open(url) {
  if (!electron) return (await fetch(url)).body;
  const session = electron.session.fromPartition('plain', { cache: false });
  return new Promise((resolve) => electron.net.request({ url, session }).on('response', resolve).end());
}

async function work() {
  while (urls.length > 0) {
    const file = fs.createWriteStream(String(urls.length));
    await pipeline(await open(urls.pop()), file);
  }
}

Promise.resolve(electron?.app.whenReady()).then(async () => {
  const start = performance.now();
  await Promise.all(Array.from({ length: 16 }, work));
  console.log(performance.now() - start);
  electron?.app.exit();
});
