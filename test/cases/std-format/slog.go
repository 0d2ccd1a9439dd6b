package main

import (
	"errors"
	"log"
	"log/slog"
	"os"
	"time"
)

type Password string

func (Password) LogValue() slog.Value { return slog.StringValue("hidden") }

type Point struct{ X, Y int }

func withoutTime(groups []string, a slog.Attr) slog.Attr {
	if a.Key == slog.TimeKey && len(groups) == 0 {
		return slog.Attr{}
	}
	return a
}

func main() {
	log.SetOutput(os.Stdout)
	log.SetFlags(0)
	slog.Info("started", "port", 80, "name", "front desk")
	slog.Debug("not shown")

	options := &slog.HandlerOptions{Level: slog.LevelDebug, ReplaceAttr: withoutTime}
	text := slog.New(slog.NewTextHandler(os.Stdout, options))
	asJSON := slog.New(slog.NewJSONHandler(os.Stdout, options))
	for _, logger := range []*slog.Logger{text, asJSON} {
		logger.Debug("plain", "ratio", 0.5, "at", Point{1, 2}, "secret", Password("x"), "odd")
		logger.With("id", 7).WithGroup("call").Warn("slow call", slog.Duration("took", 1500*time.Millisecond))
		logger.Error("failed", "err", errors.New("no route"), slog.Group("peer", "up", false), slog.Group("empty"))
	}

	slog.SetDefault(text)
	slog.Info("now as text")
	log.Println("through slog")
}
