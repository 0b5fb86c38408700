import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { html, serve } from '../stand-ins/http';

/** Debian's nginx on loopback, serving `folder`/site. `beEndless` hands every request to a server that never stops sending. */
export async function startNginx(folder) {
  const at = (name) => path.join(folder, name);
  const endless = await serve(() => ({
    status: 200,
    body: (async function* () {
      for (;;) yield Buffer.alloc(65_536, ' ');
    })(),
  }));
  fs.mkdirSync(at('site'), { recursive: true });
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
    .map((name) => `${name}_temp_path "${at(name)}";`)
    .join(' ');
  // nginx cannot pick a port itself, and a free one can be taken before it starts.
  for (let attempt = 0; attempt < 5; attempt++) {
    const { port, origin, stop } = await serve(() => html(404));
    await stop();
    fs.writeFileSync(
      at('nginx.conf'),
      `daemon off; master_process off; pid "${at('nginx.pid')}"; events {}
      http {
        log_format short '$uri $status'; access_log "${at('access.log')}" short; ${temporary}
        server {
          listen 127.0.0.1:${port}; root "${at('site')}";
          if (-f "${at('endless')}") { rewrite ^ /endless last; }
          location = /endless { proxy_pass ${endless.origin}; proxy_buffering off; }
        }
      }`,
    );
    const child = spawn('/usr/sbin/nginx', ['-e', at('error.log'), '-c', at('nginx.conf')], { stdio: 'ignore' });
    const ended = once(child, 'exit');
    // It writes its id once it listens.
    while (child.exitCode === null && !fs.existsSync(at('nginx.pid'))) await sleep(20);
    if (child.exitCode !== null) continue;
    return {
      origin,
      site: at('site'),
      beEndless: (isEndless) =>
        isEndless ? fs.writeFileSync(at('endless'), '') : fs.rmSync(at('endless'), { force: true }),
      requests: () => fs.readFileSync(at('access.log'), 'utf8').trim().split('\n'),
      stop: () => Promise.all([child.kill('SIGKILL'), ended, endless.stop()]),
    };
  }
  throw new Error(fs.readFileSync(at('error.log'), 'utf8'));
}
