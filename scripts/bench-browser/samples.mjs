const RUNS = 7;

/** Fifteen lines of Go. Each number gives another text, so that no cache answers for it. */
export const goSample = (number) => `// Transfer${number} moves money, and returns what is left.
func Transfer${number}(from, to, amount string) (int, error) {
	cents, err := strconv.Atoi(amount)
	if err != nil {
		return 0, fmt.Errorf("amount: %w", err)
	}
	left, err := withdraw(from, cents)
	if err != nil {
		return 0, err
	}
	if err := deposit(to, cents); err != nil {
		return 0, err
	}
	return left, nil
}`;

export const goBlock = (number) => `<pre><code class="language-go">${goSample(number)}</code></pre>`;

export const article = (body) => `<!doctype html><body style="max-width: 760px; margin: 60px auto">${body}`;

/** Opens a page in a new tab for each run, and gives the median of each figure that `measure` returns. */
export async function medians({ browser, server }, html, measure, runs = RUNS) {
  const results = [];
  for (let run = 0; run < runs; run++) {
    const page = await browser.newPage();
    results.push(await measure(page, server.add(html)));
    await page.close();
  }
  const median = (name) => results.map((result) => result[name]).sort((a, b) => a - b)[runs >> 1];
  return Object.fromEntries(Object.keys(results[0]).map((name) => [name, median(name)]));
}
