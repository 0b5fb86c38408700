// The yardstick for an install: the files in urls.json, through Node's fetch, straight to disk with no checks.
const fs = require('node:fs');
const { pipeline } = require('node:stream/promises');

// As many as the app fetches at once.
const PARALLEL = 48;
const urls = JSON.parse(fs.readFileSync('urls.json', 'utf8'));

async function work() {
  while (urls.length > 0) {
    const file = fs.createWriteStream(String(urls.length));
    await pipeline((await fetch(urls.pop())).body, file);
  }
}

const start = performance.now();
Promise.all(Array.from({ length: PARALLEL }, work)).then(() => console.log(performance.now() - start));
