// import "database/sql"

// import _ "example.com/drivers/lite" // registers itself

// explains, line 2: Go's package and import lines have no counterpart in the translation, and are shown as comments.