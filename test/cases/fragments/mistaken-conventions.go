// Neither is the standard library's.
tx, err := db.Begin(true)
if err != nil {
	return err
}
if err := tx.PutShelf("tea"); err != nil {
	return err
}
log.Fatal().Err(err).Msg("no shelf")
log.Logger = log.Logger.Level(3)
assertNoErr(tx.Commit())
