// The download page. It loads nothing from elsewhere, and its one script only reorders what is there without it.
import { createHash } from 'node:crypto';
import type { Community } from '../../core/community/schema';
import { type Feed, FILES_FOLDER, type Installer, storedName } from '../../core/feed/feed-format';
import { factsOf } from '../../core/feed/installer-names';
import { SERVER_LINK_PREFIX } from '../../shared/address';
import { chooseLanguage, LANGUAGES } from '../../shared/languages';
import { loadLanguage } from '../../shared/load-language';
import type { Translate } from '../../shared/translate';
import { megabytes } from '../report';
import styles from './page.css?raw';

export const PAGE_FILE = 'index.html';
export const PAGE_MARK = '<meta name="generator" content="Ashgate">';

const SYSTEMS = { win: 'Windows', mac: 'macOS', linux: 'Linux' };
/** The usual one first. */
const FORMATS = ['exe', 'dmg', 'deb', 'AppImage', 'zip'];

const SCRIPT = `
const agent = navigator.userAgent, system = /Windows/.test(agent) ? 'win' : /Mac/.test(agent) ? 'mac' : /Linux|X11/.test(agent) ? 'linux' : '';
for (const own of document.querySelectorAll('[data-system="' + system + '"]')) own.parentNode.prepend(own);
const sections = [...document.querySelectorAll('section[lang]')];
const find = (wish) => sections.find((one) => one.lang === (/^zh-(TW|HK|Hant)/.test(wish) ? 'zh-TW' : wish)) ?? sections.find((one) => one.lang.slice(0, 2) === wish.slice(0, 2));
const wanted = navigator.languages.map(find).find(Boolean);
if (wanted) for (const one of sections) one.classList.toggle('usual', one === wanted);
for (const link of document.querySelectorAll('.drag')) link.ondragstart = (event) => event.dataTransfer.setData('text/plain', link.getAttribute('href'));
`;

class Markup {
  constructor(readonly text: string) {}
}
type Part = Markup | string | false | undefined | Part[];

const spell = (part: Part): string =>
  Array.isArray(part)
    ? part.map(spell).join('')
    : part instanceof Markup
      ? part.text
      : (part || '').replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Whatever is put in stays text, unless it came from here. */
const html = (texts: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(texts.map((text, at) => text.replace(/\s*\n\s*/g, ' ') + spell(parts[at])).join(''));

interface Offer {
  community: Community;
  installers: (Installer & { target: string })[];
  exports: NonNullable<Feed['exports']>;
}

function download(t: Translate, installer: Offer['installers'][number], index: number): Markup {
  const [, system = '', arch, format] = /^(\w+)-(\w+)\.(\w+)$/.exec(installer.target) ?? [];
  const processor = system === 'mac' ? (arch === 'arm64' ? 'Apple silicon' : 'Intel') : arch === 'arm64' && 'ARM';
  const label = t('page.download', { system: SYSTEMS[system as keyof typeof SYSTEMS] });
  const facts = [`.${format}`, processor, megabytes(installer.size)].filter(Boolean).join(' · ');
  return html`<li>
    <a
      class="${index === 0 ? 'button' : 'other'}"
      href="${FILES_FOLDER}/${storedName(installer)}"
      download="${installer.name}"
      >${label} <small>${facts}</small></a
    >
    <p class="sum">SHA-256 ${installer.hash}</p>
  </li>`;
}

function body(t: Translate, { community, installers, exports }: Offer): Markup {
  const systems = Object.entries(SYSTEMS).flatMap(([system, name]) => {
    const own = installers.filter(({ target }) => target.startsWith(system));
    const advice = system === 'win' ? t('page.windowsWarning') : system === 'mac' && t('page.macWarning');
    return own.length === 0
      ? []
      : html`<div class="card" data-system="${system}">
          <h2>${name}</h2>
          <ul>
            ${own.map((one, index) => download(t, one, index))}
          </ul>
          ${advice && html`<p>${advice}</p>`}
        </div>`;
  });
  const packs = exports.map(
    ({ game, name }) =>
      html`<li>
        <a href="${FILES_FOLDER}/${name}" download="${game.replace(/[\\/:*?"<>|]/g, '_')}.mrpack"
          >${t('page.pack', { name: game })}</a
        >
      </li>`,
  );
  const servers = community.authServers.map(
    ({ url }) =>
      html`<li>
        <a class="drag" draggable="true" href="${SERVER_LINK_PREFIX}${encodeURIComponent(url)}">${t('page.drag')}</a>
        <code>${url}</code>
      </li>`,
  );
  const address = community.game?.server && html`<li>${t('page.server')} <code>${community.game.server}</code></li>`;
  return html`<div class="systems">${systems.length > 0 ? systems : html`<p class="card">${t('page.none')}</p>`}</div>
    ${
      packs.length + servers.length > 0 &&
      html`<div class="card">
        <h2>${t('page.ownLauncher')}</h2>
        <ul>
          ${packs}${servers}${address}
        </ul>
      </div>`
    }
    <p class="legal">${t('page.legal')}</p>`;
}

export async function pageOf(community: Community, feed: Feed, offersTestBuilds: boolean): Promise<string> {
  const { id, name, tagline, icon, background, accent = '#ff8a3d', links } = community;
  const installers = feed.installers
    .flatMap((installer) => {
      const facts = factsOf(installer.name, id);
      return facts && (offersTestBuilds || !facts.isTestBuild) ? { ...installer, target: facts.target } : [];
    })
    .sort(
      (a, b) =>
        FORMATS.findIndex((format) => a.target.endsWith(format)) -
        FORMATS.findIndex((format) => b.target.endsWith(format)),
    );
  const usual = chooseLanguage([community.language]);
  const sections: Markup[] = [];
  for (const { tag } of LANGUAGES.toSorted((a, b) => Number(b.tag === usual) - Number(a.tag === usual)))
    sections.push(
      html`<section id="${tag}" lang="${tag}" class="${tag === usual && 'usual'}">
        ${body(await loadLanguage(tag), { community, installers, exports: feed.exports ?? [] })}
      </section>`,
    );
  const style = `:root{--accent:${accent};--art:${background ? `url(${FILES_FOLDER}/${background})` : 'none'}}${styles}`;
  const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; img-src 'self' data:; style-src ${hashOf(style)}; script-src ${hashOf(SCRIPT)}`;
  // Tags are put together apart, because the formatter would reflow what the policy has hashed.
  const [styleTag, scriptTag] = [new Markup(`<style>${style}</style>`), new Markup(`<script>${SCRIPT}</script>`)];
  const head = html`<meta charset="utf-8" />${new Markup(PAGE_MARK)}<meta
      name="viewport"
      content="width=device-width, initial-scale=1"
    /><meta http-equiv="Content-Security-Policy" content="${policy}" /><link
      rel="icon"
      href="${icon ? `${FILES_FOLDER}/${icon}` : 'data:,'}"
    /><title>${name}</title>${styleTag}`;
  const header = html`<header>
    <div>
      ${icon && html`<img src="${FILES_FOLDER}/${icon}" alt="" width="72" height="72" />`}
      <h1>${name}</h1>
      ${tagline && html`<p>${tagline}</p>`}${links.map(({ label, url }) => html`<a href="${url}">${label}</a> `)}
    </div>
  </header>`;
  const footer = html`<footer>
    ${LANGUAGES.map(({ tag, name: own }) => html`<a href="#${tag}" lang="${tag}">${own}</a> `)}
  </footer>`;
  return `<!doctype html>\n<html lang="${usual}"><head>${head.text}</head><body>${spell([header, html`<main>${sections}</main>`, footer, scriptTag])}</body></html>\n`;
}
