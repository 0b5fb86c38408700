import { lazy } from '../../core/async/lazy';

/** The OS keychain's entries for one service name. */
export interface Keychain {
  get(name: string): Promise<string | null>;
  set(name: string, value: string): Promise<void>;
  delete(name: string): Promise<void>;
  names(): Promise<string[]>;
}

export function osKeychain(service: string): Keychain {
  // Loaded on first use, so that a missing libsecret is a failed call and not a failed start.
  const keytar = lazy(async () => (await import('keytar')).default);
  return {
    get: async (name) => (await keytar()).getPassword(service, name),
    set: async (name, value) => (await keytar()).setPassword(service, name, value),
    delete: async (name) => void (await (await keytar()).deletePassword(service, name)),
    names: async () => (await (await keytar()).findCredentials(service)).map(({ account }) => account),
  };
}
