import type { WindowPlace } from '../storage/records';

type Area = Omit<WindowPlace, 'maximized'>;

export const DEFAULT_SIZE = { width: 1040, height: 680 };
export const MIN_SIZE = { width: 800, height: 560 };

const clamp = (value: number, min: number, max: number): number => Math.round(Math.max(Math.min(value, max), min));

/** Moves and shrinks a remembered place until it is wholly within the nearest screen's work area. */
export function fitOnScreen(place: Area, screen: Area): Area {
  const width = clamp(place.width, Math.min(MIN_SIZE.width, screen.width), screen.width);
  const height = clamp(place.height, Math.min(MIN_SIZE.height, screen.height), screen.height);
  return {
    width,
    height,
    x: clamp(place.x, screen.x, screen.x + screen.width - width),
    y: clamp(place.y, screen.y, screen.y + screen.height - height),
  };
}
