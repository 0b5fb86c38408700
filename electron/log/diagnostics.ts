import type { AppView } from '../../shared/view';

interface Sources {
  view: AppView;
  system: string;
  homeFolder: string;
  logLines: string[];
  scrub(text: string): string;
}

/** Text that is safe in a public chat: no secret, login name, player name, UUID or home folder. */
export function diagnosticsText(sources: Sources): string {
  const { view } = sources;
  const accounts = view.accounts.map(({ provider, host, connection }, index) => {
    const cause = 'failure' in connection && connection.failure ? ` (${connection.failure.code})` : '';
    return `Account ${index + 1}: ${provider} at ${host}, ${connection.state}${cause}`;
  });
  const text = [
    `${view.community.name} (Ashgate ${view.about.version}${view.about.testBuild ? ', test build' : ''})`,
    `${sources.system}, language ${view.language}`,
    `Notices: ${view.notices.join(', ') || 'none'}`,
    ...accounts,
    '',
    ...sources.logLines,
  ].join('\n');
  return sources
    .scrub(text)
    .replaceAll(sources.homeFolder, '~')
    .replaceAll(sources.homeFolder.replaceAll('\\', '/'), '~')
    .replace(/(?<![\w.+-])[\w.+-]+@(?![\w.+-]*\/)[\w-]+(\.[\w-]+)+/g, '[e-mail]')
    .replace(/\b[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}\b/gi, '[id]');
}
