import { defineConfig } from "wxt";
import { asciiOnly, slimBabelTypes } from "./scripts/vite-plugins.ts";

const WEB_PAGES = ["http://*/*", "https://*/*"];
const BUNDLED_FILES = [
  "grammars/web-tree-sitter.wasm",
  "grammars/tree-sitter-go.wasm",
  "THIRD-PARTY-NOTICES.txt",
  "LICENSE",
];

// Everything but our own files is forbidden, so the browser itself keeps the promise of no requests.
const CONTENT_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
].join("; ");

const FIREFOX_SETTINGS = {
  gecko: {
    id: "go2result@go2result.invalid",
    strict_min_version: "140.0",
    data_collection_permissions: { required: ["none"] },
  },
};

export default defineConfig({
  manifestVersion: 3,
  imports: false,
  manifest: ({ browser }) => ({
    name: "go2result",
    permissions: ["contextMenus", "scripting", "storage"],
    host_permissions: WEB_PAGES,
    content_scripts: [
      { js: ["content-script.js"], matches: WEB_PAGES, all_frames: true, match_about_blank: true },
    ],
    commands: {
      translate: {
        description: "Show the selection or the nearest Go block as TypeScript",
        suggested_key: { default: "Alt+Shift+G" },
      },
    },
    content_security_policy: { extension_pages: CONTENT_POLICY },
    ...(browser === "firefox"
      ? { browser_specific_settings: FIREFOX_SETTINGS }
      : { minimum_chrome_version: "123" }),
  }),
  hooks: {
    "build:publicAssets": (wxt, files) => {
      for (const path of BUNDLED_FILES) {
        files.push({ absoluteSrc: `${wxt.config.root}/${path}`, relativeDest: path });
      }
    },
  },
  vite: () => ({
    plugins: [slimBabelTypes(), asciiOnly()],
    define: {
      // web-tree-sitter has a direct `eval` that it never runs, which would keep every name from being minified.
      eval: "globalThis.eval",
      // @babel/types reads these as it loads, and a browser has no `process`.
      "process.env.BABEL_TYPES_8_BREAKING": "false",
      "process.env.BABEL_8_BREAKING": "false",
    },
    build: { target: ["chrome123", "firefox140"], modulePreload: false, chunkSizeWarningLimit: 4000 },
  }),
  zip: { excludeSources: ["dist/**", "test/**", "grammars/*.wasm"] },
});
