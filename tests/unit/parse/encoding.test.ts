import { expect, test } from 'vitest';
import { parseCommunity } from '../../../core/community/read';
import { fileNameDecoder } from '../../../core/parse/encoding';

const bytesOf = (hex) =>
  Buffer.concat([Buffer.from('{ "id": "oak",\n"name": "'), Buffer.from(hex, 'hex'), Buffer.from('" }')]);
const read = (hex) => parseCommunity(bytesOf(hex), '.');

test.each([
  ['Мир', 'cp1251', 'cce8f0'],
  ['Наш Craft', 'cp1251', 'cde0f8204372616674'],
  ['Дубрава', 'koi8-r', 'e4d5c2d2c1d7c1'],
  ['橡木谷', 'big5', 'bef3a4eca8a6'],
  ['生存伺服器', 'big5', 'a5cda673a6f8aa41beb9'],
  ['マイクラ鯖', 'shift_jis', '837d8343834e83898e49'],
  ['ソラの表', 'shift_jis', '835c838982cc955c'],
  ['하늘섬', 'euc-kr', 'c7cfb4c3bcb6'],
  ['마인크래프트 서버', 'euc-kr', 'b8b6c0cec5a9b7a1c7c1c6ae20bcadb9f6'],
  ['Dębowa Dolina', 'cp1250', '44ea626f776120446f6c696e61'],
  ['Český Krumlov', 'cp1250', 'c865736bfd204b72756d6c6f76'],
  ['Işık', 'cp1254', '49fefd6b'],
  ['Κόσμος', 'cp1253', 'cafcf3eceff2'],
  ['שלום', 'cp1255', 'f9ece5ed'],
  ['مرحبا', 'cp1256', 'e3d1cdc8c7'],
  ['มายคราฟ', 'cp874', 'c1d2c2a4c3d2bf'],
  ['Müller', 'cp850', '4d816c6c6572'],
])('%s in %s is refused with the advice to save it as UTF-8', (_, __, hex) => {
  expect(read(hex).errors).toEqual([{ code: 'unreadableText', key: 'name', line: 2 }]);
});

test.each([
  ['橡木谷', 'gbk', 'cff0c4beb9c8'],
  ['MC小镇', 'gbk', '4d43d0a1d5f2'],
  ['夢想世界', 'gbk', '89f4cfebcac0bde7'],
  ['星空', 'gbk', 'd0c7bfd5'],
  ['Cœur à Noël', 'cp1252', '439c757220e0204e6feb6c'],
  ['Þórsmörk', 'cp1252', 'def372736df6726b'],
  ['¡Hola! 64×64', 'cp1252', 'a1486f6c6121203634d73634'],
  ['Craft³ · Oak’s', 'cp1252', '4372616674b320b7204f616b9273'],
])('%s in %s is read', (name, _, hex) => {
  expect(read(hex).community.name).toBe(name);
});

test('a comment in another code page does no harm', () => {
  const comment = Buffer.from('2f2f20cde0f820f1e5f0e2e5f00a', 'hex');
  expect(parseCommunity(Buffer.concat([comment, bytesOf('4f616b')]), '.').community.name).toBe('Oak');
});

test.each([
  ['config/настройки.txt', 'cp866', '636f6e6669672fada0e1e2e0aea9aaa82e747874'],
  ['config/せってい.txt', 'shift_jis', '636f6e6669672f82b982c182c482a22e747874'],
  ['config/설정 파일.txt', 'euc-kr', '636f6e6669672fbcb3c1a420c6c4c0cf2e747874'],
  ['config/伺服器設定.txt', 'big5', '636f6e6669672fa6f8aa41beb9b35da9772e747874'],
  ['config/Größe ändern.txt', 'cp850', '636f6e6669672f477294e16520846e6465726e2e747874'],
])('the zip name %s in %s', (name, _, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  expect(fileNameDecoder([bytes])(bytes)).toBe(name);
});
