// The 3D view. Loaded late, because it brings three.js.
import { SkinViewer } from 'skinview3d';
import { FRAME, type Outfit } from './draw';

export interface Model {
  /** Draws one frame. There is no render loop. */
  draw(outfit: Outfit, angle: number): void;
  dispose(): void;
}

/** Throws where WebGL is missing. */
export function createModel(canvas: HTMLCanvasElement): Model {
  const viewer = new SkinViewer({ canvas, renderPaused: true, enableControls: false, fov: 20, zoom: 0.905 });
  let shown: Partial<Outfit> = {};
  return {
    draw(outfit, angle) {
      const height = canvas.parentElement?.clientHeight ?? 0;
      if (viewer.height !== height) viewer.setSize((height * FRAME.width) / FRAME.height, height);
      if (outfit.skin !== shown.skin || outfit.slim !== shown.slim)
        viewer.loadSkin(outfit.skin, { model: outfit.slim ? 'slim' : 'default' });
      if (!outfit.cape) viewer.resetCape();
      else if (outfit.cape !== shown.cape) viewer.loadCape(outfit.cape);
      shown = outfit;
      viewer.playerWrapper.rotation.y = angle;
      viewer.render();
    },
    dispose() {
      viewer.dispose();
      viewer.renderer.forceContextLoss();
    },
  };
}
