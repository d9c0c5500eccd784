// Copies the pinned browser libraries, with their licences, into static/vendor.
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { buildSync } from "esbuild";

const vendor = "static/vendor";
copyFileSync("node_modules/htmx.org/dist/htmx.min.js", `${vendor}/htmx.js`);
copyFileSync("node_modules/htmx.org/LICENSE", `${vendor}/htmx.LICENSE`);

// Each library is one bundle, because bare imports would need an inline import map, which the content security policy forbids.
// The licence file has that of every package that went into it.
function bundle(name, exports) {
  const contents = Object.entries(exports).map(([from, names]) => `export { ${names} } from "${from}";`).join("\n");
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    format: "esm",
    minify: true,
    metafile: true,
    preserveSymlinks: true,
    outfile: `${vendor}/${name}.js`,
  });
  const packages = Object.keys(metafile.inputs).map((path) => /node_modules\/((@[^/]+\/)?[^/]+)/.exec(path)?.[1]).filter(Boolean);
  const licences = [...new Set(packages)].sort().map((each) => `${each}\n\n${readFileSync(`node_modules/${each}/LICENSE`, "utf8")}`);
  writeFileSync(`${vendor}/${name}.LICENSE`, licences.join("\n\n"));
}

bundle("three", {
  "three": `Box3, BufferAttribute, BufferGeometry, Color, DoubleSide, Group, InstancedBufferAttribute, InstancedBufferGeometry,
    LineSegments, Matrix4, Mesh, MeshBasicMaterial, OrthographicCamera, Plane, Ray, Scene, ShaderMaterial, Sphere, Vector3, Vector4,
    WebGLRenderer`,
  "three/addons/controls/OrbitControls.js": "OrbitControls",
});
bundle("codemirror", {
  "@codemirror/autocomplete": "acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap",
  "@codemirror/commands": "defaultKeymap, history, historyKeymap",
  "@codemirror/language": "HighlightStyle, StreamLanguage, bracketMatching, syntaxHighlighting",
  "@codemirror/legacy-modes/mode/cypher": "cypher",
  "@codemirror/view": "EditorView, keymap, lineNumbers",
  "@lezer/highlight": "tags",
});
bundle("d3", {
  "d3-drag": "drag",
  "d3-force": "forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY",
  "d3-selection": "select",
  "d3-zoom": "zoom, zoomIdentity",
});
