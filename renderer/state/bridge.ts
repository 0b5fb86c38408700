import type { Bridge } from '../../shared/commands';

export const bridge = (window as unknown as { ashgate: Bridge }).ashgate;
