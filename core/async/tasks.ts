import type { Task } from '../../shared/commands';
import { Failed } from '../../shared/failure';

/** Runs one wait of each kind at a time, and lets the player cancel it. */
export class Tasks {
  private readonly running = new Map<Task, { controller: AbortController; ended: Promise<unknown> }>();

  async run<T>(task: Task, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    if (this.running.has(task)) throw new Failed('busy');
    const controller = new AbortController();
    const result = work(controller.signal).finally(() => this.running.delete(task));
    this.running.set(task, { controller, ended: result.catch(() => {}) });
    try {
      return await result;
    } catch (error) {
      throw controller.signal.aborted ? new Failed('cancelled') : error;
    }
  }

  /** Resolves once the task has ended, so that another can start. */
  async cancel(task: Task): Promise<void> {
    const running = this.running.get(task);
    running?.controller.abort();
    await running?.ended;
  }
}
