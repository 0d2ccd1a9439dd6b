function main(): void {
  log.setOutput(stdout);
  log.setFlags(0);
  log.setPrefix("kiln: ");
  log.print("heating to 900");
  log.print("50% done");

  const kept = new StringBuilder();
  const audit = new Logger(kept, "[audit] ", Lmsgprefix);
  audit.print("opened2 3");
  console.log(`${quote(kept.toString())} ${quote(audit.prefix)}`);
  logFatal(log, "cracked");
}
