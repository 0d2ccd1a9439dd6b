/** Both shorten the time that a sleeping worker takes to load its script. */
import { VISITOR_KEYS } from "@babel/types";
import type { WxtViteConfig } from "wxt";

type Plugin = NonNullable<WxtViteConfig["plugins"]>[number];

/**
 * The generator prints with the `is…` tests and one table of @babel/types. The whole package would
 * bring builders and validators for every node, and work out that table at each start.
 */
export function slimBabelTypes(): Plugin {
  return {
    name: "slim-babel-types",
    enforce: "pre",
    load: (id) =>
      id.endsWith("/@babel/types/lib/index.js")
        ? `module.exports = {
            ...require("./validators/generated/index.js"),
            VISITOR_KEYS: ${JSON.stringify(VISITOR_KEYS)},
          };`
        : undefined,
  };
}

/** One character past Latin-1 makes V8 hold a whole script at two bytes a character. */
export function asciiOnly(): Plugin {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return {
    name: "ascii-only",
    generateBundle(_options, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type !== "chunk") continue;
        // An escape means the same in a string, a pattern and a name, but not in a raw template.
        if (file.code.includes("String.raw")) this.error(`${file.fileName} has a raw template.`);
        file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
      }
    },
  };
}
