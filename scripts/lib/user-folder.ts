/** Where npm was called: it runs scripts from the project's root. */
export const USER_FOLDER = process.env.INIT_CWD ?? process.cwd();
