// One PNG to every icon format, so that electron-builder needs no download to convert it.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import png2icons from 'png2icons';
import { PNG } from 'pngjs';
import { pngSize } from '../../shared/png';

export const LINUX_ICON_SIZES = [32, 48, 64, 128, 256, 512];
const MAX_SIDE = 4096;

export const linuxIcon = (folder: string, size: number): string => path.join(folder, 'linux', `${size}x${size}.png`);

export function readIcon(file: string): PNG {
  const bytes = fs.readFileSync(file);
  const { width = 0, height = 0 } = pngSize(bytes) ?? {};
  if (Math.max(width, height) > MAX_SIDE) {
    throw new Error(`The icon is ${width}×${height}. The limit is ${MAX_SIDE} pixels; 512 is enough.`);
  }
  try {
    return PNG.sync.read(bytes);
  } catch {
    throw new Error(`The icon ${path.basename(file)} is damaged. Open it and save it as PNG again.`);
  }
}

/** Centred on a clear square. Each pixel is the mean of those it covers, so enlarged pixel art stays sharp. */
function squared(source: PNG, size: number): Buffer {
  const side = Math.max(source.width, source.height);
  const covered = (index: number, length: number): number[] => {
    const first = Math.floor((index * side) / size);
    const count = Math.max(Math.floor(((index + 1) * side) / size) - first, 1);
    return Array.from({ length: count }, (_, step) => first + step - Math.floor((side - length) / 2));
  };

  const result = new PNG({ width: size, height: size });
  for (let y = 0; y < size; y++) {
    const rows = covered(y, source.height);
    for (let x = 0; x < size; x++) {
      const columns = covered(x, source.width);
      let [red, green, blue, alpha] = [0, 0, 0, 0];
      for (const row of rows) {
        for (const column of columns) {
          if (row < 0 || row >= source.height || column < 0 || column >= source.width) continue;
          const at = (row * source.width + column) * 4;
          const weight = source.data.readUInt8(at + 3);
          red += source.data.readUInt8(at) * weight;
          green += source.data.readUInt8(at + 1) * weight;
          blue += source.data.readUInt8(at + 2) * weight;
          alpha += weight;
        }
      }
      const mean = [red / alpha, green / alpha, blue / alpha, alpha / (rows.length * columns.length)];
      if (alpha > 0) result.data.set(mean.map(Math.round), (y * size + x) * 4);
    }
  }
  return PNG.sync.write(result);
}

/** A mirrored pattern of blocks, which is the same for the same id. */
export function madeUpIcon(id: string): Buffer {
  const bits = createHash('sha256').update(id).digest();
  const colour = [0, 1, 2].map((channel) => 110 + (bits.readUInt8(channel) % 146));
  const blocks = new PNG({ width: 8, height: 8 });
  for (let at = 0; at < 64; at++) {
    const [row, column] = [Math.floor(at / 8), Math.min(at % 8, 7 - (at % 8))];
    const isSet = row > 0 && row < 7 && column > 0 && bits.readUInt8(row * 3 + column) % 5 < 3;
    blocks.data.set([...(isSet ? colour : [32, 28, 46]), 255], at * 4);
  }
  return squared(blocks, 512);
}

/** Writes only what `platform` uses: the other formats take seconds to make. */
export function writeIcons(file: string, folder: string, platform: NodeJS.Platform): void {
  const source = readIcon(file);
  fs.mkdirSync(path.join(folder, 'linux'), { recursive: true });
  if (platform === 'linux') {
    for (const size of LINUX_ICON_SIZES) fs.writeFileSync(linuxIcon(folder, size), squared(source, size));
    return;
  }
  const [name, bytes] =
    platform === 'win32'
      ? ['icon.ico', png2icons.createICO(squared(source, 256), png2icons.BILINEAR, 0, false, true)]
      : ['icon.icns', png2icons.createICNS(squared(source, 1024), png2icons.BILINEAR, 0)];
  if (!bytes) throw new Error(`The icon could not be converted to ${name}.`);
  fs.writeFileSync(path.join(folder, name), bytes);
}
