import type { LoaderId } from '../../../../shared/loaders';
import { fabric } from './fabric';
import { forge } from './forge';
import type { Loader } from './loader';
import { neoforge } from './neoforge';
import { quilt } from './quilt';

export const LOADERS: Record<LoaderId, Loader> = { fabric, quilt, forge, neoforge };
