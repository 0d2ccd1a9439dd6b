export function newPlotter(width: number, ...rest: any[]): Plotter {
  // ...
  return omitted();
}

export interface Plotter {
  // contains unexported fields
}

const plotter = newPlotter(80, paper /* ... */);
const text = replaceText(title, todo("..."), todo("..."), todo("..."));
const pen = pens.new({
  // the defaults will do
} as pens.Options);
pen.draw(plotter, toBytes(todo("...")), text /* centred */);

// assumed, line 1: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 7: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 7: Not in the snippet, so declared from how they are used: paper, title, pens, pens.Options.
// assumed, line 8: Read `...` as code that was left out, and kept it as a comment.
// assumed, line 12: Read `...` as a value or type that was left out.