import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import * as v from 'valibot';
import { channelOf, COMMAND_NAMES, type CommandName } from '../../shared/commands';
import { Failed, failureOf, type Result } from '../../shared/failure';
import type { Handlers } from '../app/handlers';
import { INPUTS } from '../app/inputs';
import type { Log } from '../log/log';
import type { AppWindow } from './window';

/** The one place where commands come in: it checks the sender, parses the input and returns a tagged result. */
export function registerCommands(handlers: Partial<Handlers>, window: AppWindow, log: Log): void {
  async function run<Name extends CommandName>(
    name: Name,
    event: IpcMainInvokeEvent,
    raw: unknown,
  ): Promise<Result<unknown>> {
    try {
      const handler: Handlers[Name] | undefined = handlers[name];
      if (!handler || !window.isOwnPage(event.senderFrame)) throw new Failed('notOffered');
      const input = v.safeParse(INPUTS[name], raw);
      if (!input.success) throw new Failed(input.issues[0].type === 'max_length' ? 'inputTooLong' : 'notOffered');
      return { ok: true, value: await handler(input.output) };
    } catch (error) {
      if (error instanceof Failed) log(`${name} failed: ${error.message}`);
      else log(`${name} failed`, error);
      return { ok: false, failure: failureOf(error) };
    } finally {
      // So that the page has the new state before it has the result.
      window.publishNow();
    }
  }

  for (const name of COMMAND_NAMES) ipcMain.handle(channelOf(name), (event, raw: unknown) => run(name, event, raw));
}
