export { blockAt, type GoBlock } from "./block.ts";
export { functionAt } from "./function-at.ts";
export { looksLikeGo } from "./language.ts";
export { readSelection } from "./selection.ts";
export { watchGoBlocks } from "./watch.ts";
