import (
	"database/sql"

	_ "example.com/drivers/lite" // registers itself
)
