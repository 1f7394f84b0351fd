import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/bin", "**/obj", "artifacts"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser }, rules: { eqeqeq: "error", "prefer-const": "error" } },
  { files: ["tests/**", "benchmarks/**"], languageOptions: { globals: globals.node } },
  {
    // Names must stay text.
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
];
