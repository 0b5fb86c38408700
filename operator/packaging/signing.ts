import type { WindowsConfiguration } from 'electron-builder';
import { exitCode, start } from '../system/processes';

const AZURE = {
  endpoint: 'AZURE_SIGNING_ENDPOINT',
  codeSigningAccountName: 'AZURE_SIGNING_ACCOUNT',
  certificateProfileName: 'AZURE_SIGNING_PROFILE',
  publisherName: 'AZURE_SIGNING_PUBLISHER',
};

/** The file's name goes by a variable, so that the shell never reads it as part of the command. */
async function signWithCommand(command: string, file: string): Promise<void> {
  const code = await exitCode(start(command, [], { shell: true, env: { ...process.env, FILE_TO_SIGN: file } }));
  // Not the command itself, which may hold a password.
  if (code !== 0) throw new Error(`WINDOWS_SIGN_COMMAND ended with code ${code}.`);
}

/** Keys for code signing now live in hardware or at a service. A .pfx file in CSC_LINK needs no setting. */
export function windowsSigning(env = process.env): Partial<WindowsConfiguration> {
  const { WINDOWS_SIGN_COMMAND: command, WINDOWS_CERTIFICATE_NAME: certificateSubjectName } = env;
  if (command)
    return {
      signtoolOptions: { signingHashAlgorithms: ['sha256'], sign: ({ path: file }) => signWithCommand(command, file) },
    };
  if (certificateSubjectName) return { signtoolOptions: { signingHashAlgorithms: ['sha256'], certificateSubjectName } };
  const missing = Object.values(AZURE).filter((name) => !env[name]);
  if (missing.length === Object.keys(AZURE).length) return {};
  if (missing.length > 0) throw new Error(`Signing with Azure also needs ${missing.join(' and ')}.`);
  return {
    azureSignOptions: Object.fromEntries(Object.entries(AZURE).map(([key, name]) => [key, env[name]])) as typeof AZURE,
  };
}
