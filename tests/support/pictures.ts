import { PNG } from 'pngjs';

/** A PNG whose pixels come from `paint(x, y)`, as [red, green, blue, alpha]. */
export function picture(width, height, paint = () => [0, 0, 0, 255]) {
  const png = new PNG({ width, height });
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) png.data.set(paint(x, y), (y * width + x) * 4);
  return PNG.sync.write(png);
}
