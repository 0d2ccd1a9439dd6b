for await (const parcel of arrivals) {
  weights.set(parcel.label, (weights.get(parcel.label) ?? 0) + parcel.grams);
}
for (const [label, grams] of weights) {
  console.log(label, grams);
}
for (let i = 0; i < numLanes; i++) {
  lanes[i] = "open";
}
if (blocked.has(i) || closedDays.includes("Sunday")) {
  waiting.value = 0;
}

// assumed, line 1: Not in the snippet, so declared from how they are used: arrivals, weights, numLanes, lanes, blocked, i, closedDays, waiting.