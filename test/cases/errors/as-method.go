package main

import (
	"errors"
	"fmt"
	"io"
)

type APIError struct{ Code int }

func (e *APIError) Error() string { return fmt.Sprint("api ", e.Code) }

type AuthError struct{ User string }

func (e *AuthError) Error() string { return "auth " + e.User }

// Status can pass for an APIError, and for nothing else.
type Status int

func (s Status) Error() string { return "status" }

func (s Status) As(target any) bool {
	api, ok := target.(**APIError)
	if ok {
		*api = &APIError{int(s)}
	}
	return ok
}

func main() {
	err := fmt.Errorf("call: %w", Status(404))
	var api *APIError
	fmt.Println(errors.As(err, &api), api.Code)
	var auth *AuthError
	if errors.As(err, &auth) {
		fmt.Println(auth.User)
	}
	if found, ok := errors.AsType[*APIError](errors.Join(io.EOF, &APIError{500}, err)); ok {
		fmt.Println(found)
	}
}
