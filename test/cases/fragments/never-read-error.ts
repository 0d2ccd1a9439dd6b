const invoice = must(billing.find(ctx, 42));
must(billing.send(ctx, invoice));

// assumed, line 1: err is never read, which Go does not allow, so a failure here throws.
// assumed, line 1: Not in the snippet, so declared from how they are used: billing, ctx.