package main

import "fmt"

type Queue struct{ jobs []string }

func (q *Queue) add(job string) { q.jobs = append(q.jobs, job) }

func main() {
	pair := [2]int{80, 55}
	longer := pair[:]
	longer = append(longer, 1)
	fmt.Println(pair, longer)

	flags := [3]bool{true, false, true}
	rest := flags[:]
	rest = rest[1:]
	fmt.Println(flags, rest)

	// The loop sees only the jobs that were there at its start.
	queue := &Queue{jobs: []string{"build", "test"}}
	for _, job := range queue.jobs {
		queue.add("re" + job)
	}
	fmt.Println(queue.jobs)

	sums := []float64{1, 1, 1, 1}
	for i, value := range sums[1:3] {
		sums[i+2] += value
	}
	fmt.Println(sums)
}
