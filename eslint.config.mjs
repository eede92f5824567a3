import { fileURLToPath } from "node:url";
import js from "@eslint/js";
import { defineConfig, globalIgnores, includeIgnoreFile } from "eslint/config";
import globals from "globals";

export default defineConfig([
  includeIgnoreFile(fileURLToPath(new URL(".gitignore", import.meta.url))),
  // These are older than the check. Do not add to the list.
  globalIgnores([
    "src/Conformance.Reports/Assets/report.js",
    "tools/passby/generate.mjs",
    "tools/passby/signals.mjs",
    "tools/passby/suite.mjs",
    "tools/passby/survey.mjs",
  ]),
  js.configs.recommended,
  {
    rules: { eqeqeq: ["error", "smart"], "max-len": ["error", 130], "no-var": "error", "prefer-const": "error" },
  },
  // What the product embeds runs in a page, and the rest in Node.
  { files: ["src/**"], languageOptions: { globals: globals.browser } },
  { ignores: ["src/**"], languageOptions: { globals: globals.node } },
]);
