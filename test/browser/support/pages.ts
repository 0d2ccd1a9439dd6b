export const GO = `func load(id int) (string, error) {
	name, err := fetch(id)
	if err != nil {
		return "", err
	}
	if err := audit(name); err != nil {
		return "", err
	}
	return name, nil
}`;

/** Seeded random numbers are never the ones that Go gives. */
export const WITH_WARNING = GO.replace("\treturn name", "\tuse(rand.NewSource(42))\n\treturn name");

export const OTHER_GO = `func double(n int) int {
	twice := n * 2
	return twice
}`;

export const PYTHON = `def load(id):
    name = fetch(id)
    return name`;

export function escapeHtml(text: string) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

export function block(source = GO, language = "go") {
  return `<pre><code class="language-${language}">${escapeHtml(source)}</code></pre>`;
}

export function article(body = block(), css = "") {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Article</title><link rel="icon" href="data:,">
    <style>main { max-width: 760px; margin: 60px auto } pre { padding: 16px; background: #eee } ${css}</style>
    <body><main><h1>Article</h1>${body}</main></body></html>`;
}

export const SPACE = '<div style="height: 3000px"></div>';
