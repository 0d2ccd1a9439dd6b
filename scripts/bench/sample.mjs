// Ordinary Go of any length: one unit of 30 lines, repeated under different names.
const unit = (n) => `// Account${n} holds a balance in cents.
type Account${n} struct {
	Owner   string
	Balance int
}

func (a *Account${n}) Withdraw(text string) (int, error) {
	amount, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil {
		return 0, fmt.Errorf("withdraw from %s: %w", a.Owner, err)
	}
	if amount > a.Balance {
		return 0, errors.New("balance too low")
	}
	a.Balance -= amount
	return a.Balance, nil
}

func settle${n}(a *Account${n}, orders []string) (left []int) {
	for i, order := range orders {
		balance, err := a.Withdraw(order)
		if err != nil {
			fmt.Printf("order %d failed: %v\\n", i, err)
			continue
		}
		left = append(left, balance)
	}
	return left
}

`;

export const sampleOf = (lines) => Array.from({ length: lines / 30 }, (_, n) => unit(n)).join("");
