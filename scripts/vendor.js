// Copies the pinned browser libraries, with their licences, into static/vendor.
import { copyFileSync } from "node:fs";
import { buildSync } from "esbuild";

const vendor = "static/vendor";
copyFileSync("node_modules/htmx.org/dist/htmx.min.js", `${vendor}/htmx.js`);
copyFileSync("node_modules/htmx.org/LICENSE", `${vendor}/htmx.LICENSE`);
copyFileSync("node_modules/three/LICENSE", `${vendor}/three.LICENSE`);

// One bundle, because the add-ons' bare imports would need an inline import map, which the content security policy forbids.
const used = `Box3, BufferAttribute, BufferGeometry, Color, DoubleSide, Group, InstancedBufferAttribute, InstancedBufferGeometry,
  LineSegments, Matrix4, Mesh, MeshBasicMaterial, OrthographicCamera, Plane, Ray, Scene, ShaderMaterial, Sphere, Vector3, Vector4,
  WebGLRenderer`;
buildSync({
  stdin: {
    contents: `export { ${used} } from "three"; export { OrbitControls } from "three/addons/controls/OrbitControls.js";`,
    resolveDir: ".",
  },
  bundle: true,
  format: "esm",
  minify: true,
  outfile: `${vendor}/three.js`,
});
