import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["www/js/**"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["www/site/**"], languageOptions: { sourceType: "script", globals: globals.serviceworker } },
  // Tests hand functions to the browser to run.
  { files: ["benches/**", "scripts/**", "tests/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
