// Tells legacy code pages apart by how surprising the text is that each makes of the bytes, roughly in bits.
// Libraries for this want a paragraph, and a community.json may have one short name.
import { lazy } from '../async/lazy';
import { decodeCodePage } from './code-pages';

/** Each with how much likelier it must be than the reading that Ashgate offers. */
const RIVALS = {
  54936: 2,
  950: 1,
  932: 1,
  949: 1,
  1251: 2,
  1250: 2,
  1254: 4,
  1257: 4,
  866: 5,
  20866: 4,
  1253: 4,
  1255: 4,
  1256: 4,
  874: 4,
  850: 6,
};
const SAMPLE_BYTES = 8192;

/** Commonest letters first. */
const ALPHABETS = [
  'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэіфёїєъ',
  'αοειτνσρπκμλυηςάέίόωήύδγχθφώβξζψ',
  'יוהלמארתבשנםעדקחפסכגןטצזךףץ',
  'اليمونرتبةعدسفهكقأحجشطصىخإضزثذغظ',
  'านรอกเงม่ยล้วัดทสตีิะปบคหแพขจใไชุู็ืำโ์ผถณธศซึฟ',
];
const COMMON_HANGUL =
  '이다는에을의가하고를지로한서기은사리도자대스시인어니수나정일아해들라부있제요그구게전상주만적보장습면원것소과성동국마우여비으없계화트경세신문공모용연위할내조회미무관치방입오중유개러합선거터드실결간학임행생진되했분영재버크프바업물려와저야음명안체통데속운단래번발현작설된까당금각말표히때던않더레르산강교식종호점포파티타카코토피플블클린랜월천별빛달꿈숲섬돌땅집왕민남북촌늘람랑울즈존즌샵팜쿠키초청춘평환활후휴희힐링놀노네누눈님담덕두디딩락란량런럼력렬록론료루류름림망매머먼메멀목몬반배백법베변병복본봄불브빌빙삼새색석손송순술슈승심썬양언얼엔열예온완외욕웃워움육응익잘접좋죠준즐증직질참창처철최추축출친침콘태택템특판팩편품풀필함항험형확황취뒤닫쓰넣틀렸령켜져볶떡갈감같객건걸검겠격견곳광괴군굴궁귀규균극근글길김깨꽃끝낙난날낼너년높느닉답댓덤독돼될됩둘듯등따또똑뜻략렇례롤룡룰률릭릴립막많맞맵멋며몇몰못묘및밀박받밤벌범벽봉붕뷰빠뿐살샤섭센셀셋셜솔숨쉽슬싶싸쓸씨악알압앞애액약억엇역염엽옥올옵왜욱웅웨웹윈윤율읽잊잠잭절젤족좀죽줄짜쪽찾채책첫총충측층칭캐커컨컬컴케켓콜큐큰킨킬킹탈탐탑탕털텍텐투튼틴팀팅팔패퍼펜펫폐폭폰폴픈픽핀핑핵향허헌협혹혼홈홍횡효훈흑흥힘';
const FREQUENT_HAN =
  '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心她本前开但因只从想实日军者意无力它与长把机十民第公此已工使情明性知全三又关点正业外将两高间由问很最重并物手应战向头文体政美相见被利什二等产或新己制身果加西斯月话合回特代内信表化老给世位次度门任常先海通教儿原东声提立及比员解水名真论处走义各入几口认条平系气题活尔更别打女变四神总何电数安少报才结反受目太量再感建务做接必场件计管期市直德资命山金指克许统区保至队形社便空决治展马科司五基眼书非则听白却界达光放强即像难且权思王象完设式色路记南品住告类求据程北边死张该交规万取拉格望觉术领共确传师观清今切院让识候带导争运笑飞风步改收根干造言联持组每济车亲极林服快办议往元英士证近失转夫令准布始怎呢存未远叫台单影具罗字爱击流备兵连调深商算质团集百需价花党华城石级整府离况亚请技际约示复病息究线似官火断精满支视消越器容照须九增研写称企八功包片史委乎查轻易早曾除农找装广显阿李标谈吃图念六引历首医局突专费号尽另周较注语仅考落青随选列武红响虽推势参希古众构房半节土投某案黑维革划敌致陈律足态护七兴派孩验责营星够章音跟志底站严例防族供效续施留讲型料终答紧黄绝奇察母京段依批群项故按河米围江织害双境客纪采举杀攻父苏密低朝友诉止细愿千值仍男钱破网热助倒育属坐帝限船脸职速刻乐否刚威毛状率甚独球般普怕弹校苦创假久错承印晚兰试股拿脑预谁益阳若哪微尼继送急血惊伤素药适波夜省初喜卫源食险待述陆习置居劳财环排福纳欢雷警获模充负云停木游龙树疑层冷洲冲射略范竟句室异激汉村哈策演简卡罪判担州静退既衣您宗积余痛检差富灵协角占配征修皮挥胜降阶审沉坚善妈刘读超免压银买皇养伊怀执副乱抗犯追帮宣佛岁航优怪香著田铁控税左右份穿艺背阵草脚概恶块顿敢守酒岛托央户烈洋哥索胡款靠评版宝座释景顾弟登货互付伯慢欧换闻危忙核暗姐介坏讨丽良序升监临亮露永呼味野架域沙掉括舰鱼杂误湾吉减编楚肯测败屋跑梦散温困剑渐封救贵枪缺楼县尚毫移娘朋画班智亦耳恩短掌恐遗固席松秘谢鲁遇康虑幸均销钟诗藏赶剧票损忽巨炮旧端探湖录叶春乡附吸予礼港雨庭妇归额含顺输招脱补毒油疗旅泽材灭莫笔亡鲜词圣择寻博授诺伦岸奥唐载堂喵樱枫幻雪镇谷魔仙猫萌窝腾览';
const HAN = /\p{Script=Han}/u;
const PUNCTUATION = /[\u3000-\u3011\uff01-\uff5e\u30fb\u00a0’‘“”„–—…·«»©®™°€£•¡¿×²§º]/;

/** The everyday characters are the first part of each standard. */
const commonHan = lazy(() => {
  const rows = (codePage: number, first: number, last: number, from: number): string =>
    decodeCodePage(
      codePage,
      Uint8Array.from(
        Array.from({ length: (last - first + 1) * (0xff - from) }, (_, at) => [
          first + Math.floor(at / (0xff - from)),
          from + (at % (0xff - from)),
          0x0a,
        ]).flat(),
      ),
    );
  return new Set(rows(936, 0xb0, 0xd7, 0xa1) + rows(950, 0xa4, 0xc5, 0x40) + rows(932, 0x89, 0x97, 0x40));
});
const words = lazy(() => new Intl.Segmenter('zh', { granularity: 'word' }));

function surpriseOf(text: string, at: number, word: string): number {
  const [before, character, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
  // Chinese and Japanese put no spaces between their characters.
  if (character < '\x80') return character === ' ' && HAN.test(before) && HAN.test(after) ? 9 : 5;
  const isLatinWord = /[a-z\d]/i.test(word);
  const lower = character.toLowerCase();
  const capital = lower === character ? 0 : /\p{Ll}/u.test(before) ? 7 : 0.7;
  const rank = Math.max(...ALPHABETS.map((alphabet) => alphabet.indexOf(lower)));
  if (rank >= 0) return 3.3 + rank * 0.14 + capital + (isLatinWord || word.length < 2 ? 7 : 0);
  if (/[À-ÖØ-öø-žșț]/.test(character)) return (isLatinWord || /^[àéè]$/i.test(word) ? 6 : 10) + capital;
  if (PUNCTUATION.test(character) || (character === '³' && /[^aeiouy]/.test(before) && !/\p{L}/u.test(after)))
    return character > '\u3000' && /[a-z]/.test(after) ? 12 : 7.5;
  const mixed = /[a-z]/i.test(before + after) ? 4 : 0;
  if (/[가-힣]/.test(character)) return (COMMON_HANGUL.includes(character) ? 7.2 : 14) + mixed;
  // The dictionary takes any two katakana for a word.
  if (/[\u3041-\u30ff]/.test(character)) return (word.length > 2 ? 7 : 10) + mixed;
  if (!HAN.test(character)) return /[\p{C}\ufffd]/u.test(character) ? 30 : 13;
  return (
    (FREQUENT_HAN.includes(character) ? 8.5 : commonHan().has(character) ? 12 : 16) * (word.length > 1 ? 0.7 : 1) +
    mixed
  );
}

function surprise(text: string): number {
  let sum = 0;
  for (const { segment, index } of words().segment(text))
    for (let at = index; at < index + segment.length; at++) sum += surpriseOf(text, at, segment);
  return sum;
}

/** `offered`, unless another code page makes clearly more sense of the bytes. */
export function likeliestCodePage(bytes: Buffer, offered: number): number {
  const parts = bytes.toString('latin1').match(/[a-z]{0,2}(?:[\x80-\xff][\x30-\x7e]? ?)+[a-z]{0,2}/gi) ?? [];
  const sample = Buffer.from(parts.join('\n').slice(0, SAMPLE_BYTES), 'latin1');
  const scored = [[offered, 0], ...Object.entries(RIVALS)].map(([codePage, margin]) => ({
    codePage: Number(codePage),
    bits: surprise(decodeCodePage(Number(codePage), sample)) + Number(margin),
  }));
  return scored.reduce((best, next) => (next.bits < best.bits ? next : best)).codePage;
}

/** Letters of Central Europe and Turkey that are letters in Windows-1252 too, in places where no Western language has them. */
export function isOtherLatin(western: string): boolean {
  const isIcelandic = /[áéíóú]/i.test(western) && /[ðþ]/i.test(western);
  const patterns = [
    /[a-z][¿£][a-z]|(?<![\w£])£[a-zó]{2}/,
    /[œŒ][^uidÿUID]|iê(?![a-zà-ÿ])|ê[bcdgkpz]|[a-z]{2}[aeiy]æ(?![a-zà-ÿ])/,
    /ì[a-z]|ø[íáì]|(?<![a-zà-ÿ])[èÈ](?![rv]e\b)[a-z]{2}/,
    ...(isIcelandic ? [] : [/[ðþ]|ý(?![a-z]*[áíú])/i]),
  ];
  return patterns.some((pattern) => pattern.test(western.replace(/êch/g, '')));
}
