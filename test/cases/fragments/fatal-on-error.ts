function snippet() {
  const client = orExit(queue.dial("amqp://localhost"));
  try {
    const job = orExit(client.next(ctx).mapErr(context("no job")));
    console.log(job.id);
  } finally {
    client.close();
  }
}

// assumed, line 1: Not in the snippet, so declared from how they are used: queue, ctx.