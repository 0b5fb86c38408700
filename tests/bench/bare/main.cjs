// The yardstick: an Electron window of the same size with one button in it.
const { app, BrowserWindow } = require('electron');

app.whenReady().then(() => new BrowserWindow({ width: 1040, height: 680 }).loadFile('index.html'));
