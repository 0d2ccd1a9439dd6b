package main

import (
	"container/heap"
	"container/list"
	"container/ring"
	"fmt"
)

type Job struct {
	name     string
	priority int
}

type Queue []*Job

func (q Queue) Len() int           { return len(q) }
func (q Queue) Less(i, j int) bool { return q[i].priority < q[j].priority }
func (q Queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *Queue) Push(job any)      { *q = append(*q, job.(*Job)) }
func (q *Queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func main() {
	queue := &Queue{{"wash", 2}, {"dry", 2}, {"sort", 1}, {"fold", 2}}
	heap.Init(queue)
	heap.Push(queue, &Job{"buy soap", 0})
	for queue.Len() > 0 {
		fmt.Println(heap.Pop(queue).(*Job).name)
	}

	recent := list.New()
	first := recent.PushBack("a")
	second := recent.PushBack("b")
	recent.InsertBefore("c", second)
	recent.MoveToBack(first)
	recent.Remove(recent.Front())
	for e := recent.Front(); e != nil; e = e.Next() {
		fmt.Println(e.Value.(string), recent.Len())
	}

	seats := ring.New(4)
	for i := range seats.Len() {
		seats.Value = i
		seats = seats.Next()
	}
	seats.Unlink(2)
	seats.Do(func(seat any) { fmt.Println(seat) })
}
