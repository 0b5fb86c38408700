// Loaded before the bare window and the app alike. Prints when the frame with the player's name has been drawn,
// or when it pressed Play. No debugger is attached, because one slows the main process down.
const { app } = require('electron');

const WAIT_FOR_NAME = `new Promise((resolve) => {
  const look = () => document.querySelector('h1')?.textContent === 'Rowan' ? setTimeout(() => resolve(Date.now())) : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;

const PRESS_PLAY = `new Promise((resolve) => setTimeout(() => {
  resolve(Date.now());
  [...document.querySelectorAll('button')].find((button) => button.textContent === 'Play').click();
}, 2000))`;

app.on('web-contents-created', (_, contents) => {
  const script = process.env.PRESS_PLAY ? PRESS_PLAY : WAIT_FOR_NAME;
  contents.once('dom-ready', async () => console.log(await contents.mainFrame.executeJavaScript(script)));
});
process.on('SIGUSR2', () => app.quit());
