func (k *Kiln) Target(degrees int) *Kiln {
	k.target = degrees
	k.log = append(k.log, &Reading{kiln: k})
	return k
}

func (r *Reading) Stale() bool { return r.age > 60 }

func (h Heat) Doubled() Heat { return h * 2 }

func (q *Queue) Drop() { *q = append((*q)[:0], (*q)[1:]...) }
