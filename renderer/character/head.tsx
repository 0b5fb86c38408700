import { type JSX, useEffect, useRef } from 'react';
import { drawHead } from './draw';
import { useTexture } from './textures';

export function Head({ skin }: { skin?: string }): JSX.Element {
  const texture = useTexture('skin', skin);
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current && texture) drawHead(canvas.current, texture);
  }, [texture]);
  return <canvas ref={canvas} className="head" width={64} height={64} aria-hidden="true" />;
}
