/** This page's WebGL renderer string, and whether it draws on the CPU. It is sent to pages as source. */
export function describeRenderer(): { renderer: string; software: boolean } {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return { renderer: 'no WebGL 2', software: false };
  const info = gl.getExtension('WEBGL_debug_renderer_info');
  const renderer: string = gl.getParameter(info?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER);
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return { renderer, software: /swiftshader|llvmpipe|softpipe|software|basic render/i.test(renderer) };
}
