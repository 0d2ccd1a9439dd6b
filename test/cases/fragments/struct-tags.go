type Account struct {
	ID    int    `json:"id"`
	Email string `json:"email_address" validate:"required,email"` // lower case
	Port  int    `yaml:"port" env:"PORT"`
	Note  *string `json:"note,omitempty"`
}

type Row struct {
	Key string `db:"row_key"`
}

func (r Row) Label() string { return r.Key }
