import { expect, test } from 'vitest';
import { parseCommunity } from '../../../core/community/read';
import { parseNews } from '../../../core/feed/news-parser';
import { Computer, running } from '../../support/computer';
import { startHost } from '../../support/packs';

const ADDRESS = 'https://oak.example/blog/feed';
const rss = (items, head = '') => `${head}<rss version="2.0"><channel><title>Oak</title>${items}</channel></rss>`;
const read = (xml) => parseNews(Buffer.from(xml), ADDRESS);

test('RSS becomes plain text, newest first, with only web links', () => {
  const items = `<item><title>Old &lt;3 &amp;#8217;s</title><link>javascript:alert(1)</link><pubDate>Fri, 01 Jan 2027 10:00:00 GMT</pubDate></item>
    <item><title>New</title><link> /new </link><pubDate>Sat, 09 Jan 2027 10:00:00 GMT</pubDate>
    <description><![CDATA[<p>One&nbsp;<b>two</b></p><script>bad()</script><img src=x onerror=bad()>three]]></description></item>`;
  expect(read(rss(items))).toEqual([
    { title: 'New', date: '2027-01-09', url: 'https://oak.example/new', text: 'One two\nthree' },
    { title: 'Old <3 ’s', date: '2027-01-01' },
  ]);
});

test('Atom: the page’s link among others, and each kind of text', () => {
  const entry = `<entry><title type="text">a &lt;b&gt;</title><link rel="edit" href="/edit"/><link href="/page"/><updated>2027-01-09T08:00:00Z</updated>
    <author><name>Rowan</name></author><content type="xhtml"><div><p>One</p><p>Two</p></div></content></entry>`;
  expect(read(`<feed xmlns="http://www.w3.org/2005/Atom">${entry}</feed>`)).toEqual([
    { title: 'a <b>', date: '2027-01-09', url: 'https://oak.example/page', text: 'One\nTwo' },
  ]);
});

test('a declared code page is honoured', () => {
  const xml = rss('<item><title>\xcc\xe8\xf0</title></item>', '<?xml version="1.0" encoding="windows-1251"?>');
  expect(parseNews(Buffer.from(xml, 'latin1'), ADDRESS)).toEqual([{ title: 'Мир' }]);
});

test('entities do not grow, and a page or a cut-off feed is no feed', () => {
  expect(
    read(rss('<item><title>&a;</title></item>', '<!DOCTYPE r [<!ENTITY a SYSTEM "file:///etc/passwd">]>')),
  ).toEqual([{ title: '&a;' }]);
  for (const junk of ['<html>Hello</html>', rss('<item><title>a</title></item>').slice(0, -12)])
    expect(read(junk)).toBeUndefined();
});

test('fetched news is kept through junk and offline, and is unread once', async () => {
  const host = await running(startHost());
  const computer = await new Computer([], { news: host.put('rss', rss('<item><title>One</title></item>')) }).start();
  const look = async () => {
    await (await computer.application.updates()).look();
    return computer.view.news.map(({ title, isUnread }) => [title, isUnread]);
  };
  expect(await look()).toEqual([['One', true]]);
  computer.application.news.markSeen();
  host.put('rss', rss('<item><title>Two</title></item><item><title>One</title></item>'));
  const expected = [
    ['Two', true],
    ['One', false],
  ];
  expect(await look()).toEqual(expected);
  host.put('rss', '<html>Maintenance</html>');
  expect(await look()).toEqual(expected);
  await host.stop();
  await computer.start();
  expect(await look()).toEqual(expected);
});

test.each([
  [[{ title: 'a', date: '2027/1/9' }], { community: { news: [{ date: '2027-01-09' }] } }],
  ['oak.example/rss', { community: { news: 'https://oak.example/rss' } }],
  [[{ title: 'a', date: '01/09/2027' }], { errors: [{ code: 'badDate', key: 'news[0].date' }] }],
  [[{ title: 'a', date: '2027-02-30' }], { errors: [{ code: 'badDate' }] }],
  ['http://oak.example/rss', { errors: [{ code: 'needsHttps', key: 'news' }] }],
])('"news": %j', (news, expected) => {
  expect(parseCommunity(Buffer.from(JSON.stringify({ id: 'a', name: 'a', news })), '.')).toMatchObject(expected);
});

test('of a long feed the newest show, a post with endless nesting costs no other, and a day stays as written', () => {
  const post = (title, date, text = '') =>
    `<item><title>${title}</title><pubDate>${date}</pubDate><description>${text}</description></item>`;
  const old = Array.from({ length: 600 }, (_, day) => post(day, new Date(day * 864e5).toUTCString()));
  const broken = post('Broken', '08 Jan 2027 12:00 GMT', '<a>'.repeat(500_000));
  const items = read(rss([...old, broken, post('Early', 'Sat, 09 Jan 2027 07:30 +0800')].join('')));
  expect(items.slice(0, 3).map(({ title, date }) => [title, date])).toEqual([
    ['Early', '2027-01-09'],
    ['Broken', '2027-01-08'],
    ['599', '1971-08-23'],
  ]);
});
