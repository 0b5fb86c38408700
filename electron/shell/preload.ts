import { contextBridge, ipcRenderer } from 'electron';
import { type Bridge, channelOf, COMMAND_NAMES, SNAPSHOT_CHANNEL } from '../../shared/commands';
import type { Result } from '../../shared/failure';
import type { Snapshot } from '../../shared/view';

let latest: Snapshot | undefined;
let listener: ((snapshot: Snapshot) => void) | undefined;

function receive(snapshot: Snapshot): void {
  latest = snapshot;
  listener?.(snapshot);
}

// Asked for now, so that the answer is here by the time the page's script has loaded.
ipcRenderer.on(SNAPSHOT_CHANNEL, (_, snapshot: Snapshot) => receive(snapshot));
void ipcRenderer
  .invoke(channelOf('getSnapshot'))
  .then((result: Result<Snapshot>) => result.ok && receive(result.value));

const onSnapshot: Bridge['onSnapshot'] = (newListener) => {
  listener = newListener;
  if (latest) listener(latest);
};
const commands = COMMAND_NAMES.map((name) => [name, (input?: unknown) => ipcRenderer.invoke(channelOf(name), input)]);
contextBridge.exposeInMainWorld('ashgate', { ...Object.fromEntries(commands), onSnapshot });
