import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["static/vendor/", ".tools/"] },
  js.configs.recommended,
  { files: ["static/*.js"], languageOptions: { globals: { ...globals.browser, htmx: "readonly" } } },
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
];
