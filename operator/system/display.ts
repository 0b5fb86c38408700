export function requireDisplay(command: string): void {
  if (process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY) return;
  throw new Error(
    `There is no display to open a window on. Use a desktop session or \`ssh -X\`, or a virtual one (package xvfb):\n\n  xvfb-run -a ${command}\n`,
  );
}
