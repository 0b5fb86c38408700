/** Where this copy of Ashgate is. Nothing is ever written there. */
export interface Home {
  /** The folder with package.json. */
  root: string;
  /** The folder with the built main, preload and renderer bundles. */
  bundles: string;
  /** The bundles hold the hooks that only tests and hot reload use. */
  hasTestHooks: boolean;
}
