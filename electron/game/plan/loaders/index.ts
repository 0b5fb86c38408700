import type { LoaderId } from '../../../../shared/loaders';
import { fabric } from './fabric';
import type { Loader } from './loader';

export const LOADERS: Record<LoaderId, Loader> = { fabric };
