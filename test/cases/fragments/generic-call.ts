const orders = must(query.all<Order>(db));
handlers.get(kind)!(orders);

// assumed, line 1: Not in the snippet, so declared from how they are used: query, db, Order, handlers, kind.