func NewPlotter(width int, ...) *Plotter { ... }

type Plotter struct {
	// contains unexported fields
}

plotter := NewPlotter(80, paper, ...)
text := strings.Replace(title, ...)
pen := pens.New(&pens.Options{
	// the defaults will do
})
pen.Draw(plotter, []byte(...), text /* centred */)
