import path from 'node:path';

/** Where this copy of Ashgate is. Nothing is ever written there. */
export interface Home {
  /** The folder with package.json. */
  root: string;
  /** The folder with the built main, preload and renderer bundles. */
  bundles: string;
  /** The bundles hold the hooks that only tests and hot reload use. */
  hasTestHooks: boolean;
}

/** A page of the manual that came with this copy, for an error to point at. */
export const manualPage = ({ root }: Home, name: string): string => path.join(root, 'docs', `${name}.md`);
