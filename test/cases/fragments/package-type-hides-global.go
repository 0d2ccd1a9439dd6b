// sql.Result and queue.Error must not hide Result and Error from the declarations beside them.
outcome, err := db.ExecContext(ctx, "DELETE FROM loans WHERE returned")
if err != nil {
	log.Fatal(err)
}
count, err := outcome.RowsAffected()
if err != nil {
	log.Fatal(err)
}

var refusal *queue.Error
var producer queue.Producer
if err := producer.Announce(count); errors.As(err, &refusal) {
	fmt.Println(refusal.Reason)
}
