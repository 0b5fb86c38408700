import fc from 'fast-check';
import { expect, test } from 'vitest';
import { contrast, readableOn, SURFACES, textOn } from '../../../renderer/styles/accent';
import { textureFault } from '../../../shared/png';
import { picture } from '../../support/pictures';

test.each([
  ['skin', 64, 64, undefined],
  ['skin', 64, 32, undefined],
  ['skin', 256, 256, undefined],
  ['cape', 22, 17, undefined],
  ['skin', 100, 100, 'badSkinSize'],
  ['cape', 64, 64, 'badCapeSize'],
])('a %s of %i×%i: %s', (kind, width, height, code) => {
  expect(textureFault(kind, picture(width, height))?.code).toBe(code);
});

test('a small file that claims a huge picture is refused undecoded', () => {
  const png = picture(64, 64);
  for (const offset of [16, 20]) png.writeUInt32BE(65_536, offset);
  expect(textureFault('skin', png).code).toBe('imageTooLarge');
});

test('a PNG that is cut short or continues with anything is no texture', () => {
  const png = picture(64, 64);
  fc.assert(
    fc.property(fc.nat(png.length - 9), fc.uint8Array({ maxLength: 8 }), (length, rest) => {
      expect(textureFault('skin', Buffer.concat([png.subarray(0, length), rest])).code).toBe('notPng');
    }),
  );
});

test('text is readable on, and in, any accent colour', () => {
  expect(contrast('#000000', '#ffffff')).toBeCloseTo(21);
  fc.assert(
    fc.property(fc.stringMatching(/^#[\da-f]{6}$/), (accent) => {
      const pairs = [[accent, textOn(accent)], ...Object.values(SURFACES).map((on) => [on, readableOn(on, accent)])];
      expect(Math.min(...pairs.map(([a, b]) => contrast(a, b)))).toBeGreaterThanOrEqual(4.5);
    }),
    { numRuns: 1000 },
  );
});
