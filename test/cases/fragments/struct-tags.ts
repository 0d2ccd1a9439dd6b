export interface Account {
  id: number;
  email: string; // json:"email_address" validate:"required,email" // lower case
  port: number; // yaml:"port" env:"PORT"
  note?: Ref<string>;
}

export class Row {
  constructor(
    public key: string, // db:"row_key"
  ) {}

  label(): string {
    return this.key;
  }
}
