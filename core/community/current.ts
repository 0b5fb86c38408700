import type { FileProblem } from '../../shared/view';
import type { Community } from './schema';

export interface CommunityState {
  community: Community;
  /** What is wrong in its file. */
  problems: FileProblem[];
  /** The latest edit was not taken. */
  isStale?: boolean;
}

/** The community as it is now. Services read it when they need it and keep no copy, so it can change while they run. */
export class CurrentCommunity {
  private state: CommunityState;
  private readonly listeners: (() => void)[] = [];

  constructor(community: Community, problems: FileProblem[] = []) {
    this.state = { community, problems };
  }

  get value(): Community {
    return this.state.community;
  }

  get problems(): FileProblem[] {
    return this.state.problems;
  }

  get isStale(): boolean {
    return Boolean(this.state.isStale);
  }

  replace(changes: Partial<CommunityState>): void {
    this.state = { ...this.state, problems: [], isStale: false, ...changes };
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }
}
