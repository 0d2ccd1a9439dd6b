// The crate is a Reader, with more to it.
const size = orExit(copyStream(stdout, crate));
crate.seal(size);

const depot = findDepot("north");
depot.open();
const nearest = depot;
nearest.close();
fatal(messageOf(errorOf(gateway.serve(":7000"))));

// assumed, line 2: Not in the snippet, so declared from how they are used: crate, findDepot, maps2.Depot, gateway.