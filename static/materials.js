// How faces and edges are drawn. Colours stay sRGB throughout, so that a lit face has the colour of its legend.
import * as THREE from "./vendor/three.js";

// Half the height of the view in pixels, and the colour of lines that no face is behind.
export const shared = { halfHeight: { value: 1 }, wire: { value: new THREE.Vector3() } };

// A colour is a 32-bit number with red highest, so its bytes arrive in reverse.
const placing = `
  #include <clipping_planes_pars_vertex>
  #ifdef BATCH
    attribute mat4 place;
    attribute vec4 paint;
  #else
    const mat4 place = mat4(1.0);
    uniform vec4 paint;
  #endif
  varying vec4 tint;
`;

const faceVertex = `${placing}
  attribute vec4 colour;
  varying vec3 facing, seen;
  void main() {
    vec4 mvPosition = modelViewMatrix * place * vec4(position, 1.0);
    tint = (paint.x > 0.0 ? paint : colour).wzyx;
    facing = normalize(mat3(modelViewMatrix) * mat3(place) * normal);
    seen = mvPosition.xyz;
    gl_Position = projectionMatrix * mvPosition;
    #ifdef BATCH
      if ((tint.a < 1.0) != CLEAR) gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
    #endif
    #include <clipping_planes_vertex>
  }
`;

// The normal is turned to the side that is seen, since mirrored parts and loose triangles may face either way.
const faceFragment = `
  #include <clipping_planes_pars_fragment>
  varying vec4 tint;
  varying vec3 facing, seen;
  void main() {
    #include <clipping_planes_fragment>
    vec3 n = normalize(facing);
    if (dot(n, cross(dFdx(seen), dFdy(seen))) < 0.0) n = -n;
    float sky = 0.5 + 0.5 * dot(n, viewMatrix[2].xyz);
    float key = max(dot(n, vec3(-0.42, 0.52, 0.74)), 0.0);
    float fill = max(dot(n, vec3(0.75, -0.1, 0.65)), 0.0);
    float gleam = pow(max(dot(n, vec3(-0.3, 0.38, 0.875)), 0.0), 40.0);
    gl_FragColor = vec4(tint.rgb * (0.44 + 0.16 * sky + 0.4 * key + 0.12 * fill) + 0.06 * key + 0.12 * gleam, tint.a);
  }
`;

// The edges of a part fade as it gets small, or a deck of fittings would be black.
const edgeVertex = `${placing}
  uniform float halfHeight;
  uniform vec3 wire;
  attribute float extent;
  attribute vec4 colour;
  void main() {
    vec4 mvPosition = modelViewMatrix * place * vec4(position, 1.0);
    #ifdef BATCH
      vec4 face = (paint.x > 0.0 ? paint : colour).wzyx;
      float pixels = abs(extent) * length(place[0].xyz) * projectionMatrix[1][1] * halfHeight;
      bool isDark = dot(face.rgb, vec3(0.3, 0.6, 0.1)) < 0.16;
      tint = face.a < 1.0 ? vec4(wire, min(0.6, 2.5 * face.a)) : vec4(isDark ? face.rgb + 0.36 : face.rgb * 0.28, 0.85);
      tint.a *= smoothstep(5.0, 40.0, pixels);
      // What has no faces has a negative extent.
      if (extent < 0.0) tint = paint.x > 0.0 ? face : vec4(wire, 1.0);
    #else
      tint = paint.wzyx;
    #endif
    gl_Position = projectionMatrix * mvPosition;
    #include <clipping_planes_vertex>
  }
`;

const edgeFragment = `
  #include <clipping_planes_pars_fragment>
  varying vec4 tint;
  void main() {
    #include <clipping_planes_fragment>
    gl_FragColor = tint;
  }
`;

const bytesOf = (colour) => new THREE.Vector4(...[0, 8, 16, 24].map((shift) => ((colour >>> shift) & 255) / 255));

function faces(isClear, options) {
  return new THREE.ShaderMaterial({
    vertexShader: faceVertex, fragmentShader: faceFragment, clipping: true, side: THREE.DoubleSide, forceSinglePass: true,
    transparent: isClear, depthWrite: !isClear, polygonOffset: true, polygonOffsetFactor: 1, polygonOffsetUnits: 2, ...options,
  });
}

function edges(options) {
  return new THREE.ShaderMaterial({
    vertexShader: edgeVertex, fragmentShader: edgeFragment, clipping: true, transparent: true, depthWrite: false, ...options,
  });
}

// A batch is drawn once for what is opaque in it, and once for what is clear.
export const batchFaces = (isClear, options) => faces(isClear, { defines: { BATCH: "", CLEAR: String(isClear) }, ...options });
export const batchEdges = (options) => edges({ defines: { BATCH: "" }, uniforms: shared, ...options });

export const plainFaces = (colour, options) => faces((colour & 255) < 255, { uniforms: { paint: { value: bytesOf(colour) } }, ...options });
export const plainEdges = (colour) => edges({ uniforms: { paint: { value: bytesOf(colour) } } });

export const withOpacity = (colour, opacity) => ((colour & ~255) | Math.max(1, Math.round(255 * opacity))) >>> 0;
