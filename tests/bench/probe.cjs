// Loaded before the bare window and the app alike. It prints when the first frame in which Play takes a click has been
// drawn, and then answers orders, one on each line. No debugger is attached, because one slows the main process down.
const { createInterface } = require('node:readline');
const { app } = require('electron');

const PLAY = `document.querySelector('button.large:not([aria-disabled="true"])')`;
const whenReady = (then) => `new Promise((resolve) => {
  const look = () => ${PLAY} ? setTimeout(() => resolve((${then}, Date.now()))) : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;

let longestStall = 0;
function watchStalls() {
  let last = performance.now();
  setInterval(() => {
    longestStall = Math.max(longestStall, performance.now() - last);
    last = performance.now();
  }, 2);
  return 0;
}

app.on('web-contents-created', (_, contents) => {
  const inPage = (script) => contents.mainFrame.executeJavaScript(script);
  const click = () => inPage(whenReady(`${PLAY}.click()`));
  const orders = { click, watchStalls, longestStall: () => longestStall };
  contents.once('dom-ready', async () => {
    console.log(await (process.env.CLICK_AT_ONCE ? click() : inPage(whenReady('0'))));
    for await (const order of createInterface(process.stdin)) console.log(await orders[order]());
  });
});
process.on('SIGUSR2', () => app.quit());
